// Reference solutions of Riemann problems, and how a fan is held against one.
import { readdirSync, readFileSync } from "node:fs";
import { expect } from "vitest";

const folder = new URL("../reference/riemann/", import.meta.url);

/** Every entry of every file in test/reference/riemann. */
export const riemannReferences = readdirSync(folder).flatMap(
  (file) => JSON.parse(readFileSync(new URL(file, folder), "utf8")).riemann,
);

/** NaN fails. */
export function expectWithin(actual, expected, tolerance, label = "") {
  if (!(Math.abs(actual - expected) <= tolerance)) expect.fail(`${label}: ${actual} is not ${expected} ± ${tolerance}`);
}

const POSITIONS = {
  leftOuter: "leftHead",
  leftInner: "leftTail",
  contact: "contact",
  rightInner: "rightTail",
  rightOuter: "rightHead",
};

/** Velocities are measured against the fastest wave, and everything else against its own size. */
export function expectFanToMatch(fan, entry, tolerances = entry.tolerances ?? { star: 1e-9, samples: 1e-8 }) {
  const speed = Math.max(Math.abs(fan.speeds.leftHead), Math.abs(fan.speeds.rightHead));
  const compare = (actual, expected, tolerance, where) => {
    for (const [name, value] of Object.entries<number>(expected)) {
      const scale = where === "speeds" || ["u", "v", "w"].includes(name) ? speed : Math.abs(value);
      expectWithin(actual[name], value, tolerance * scale, `${entry.id}, ${where}, ${name}`);
    }
  };

  expect(fan.vacuum).toBe(entry.vacuum ?? false);
  ["left", "right"].forEach((side, k) => {
    if (!entry.zeroStrength?.includes(side)) expect(fan.waves[k]).toBe(entry.waves[k]);
  });
  if (entry.star) compare(fan.star, entry.star, tolerances.star, "star");
  else expect(fan.star).toBeUndefined();
  const positions = Object.entries<number>(entry.positions ?? {});
  const speeds = positions.map(([name, x]) => [POSITIONS[name] ?? name, (x - entry.x0) / entry.tEnd]);
  compare(fan.speeds, { ...Object.fromEntries(speeds), ...entry.speeds }, tolerances.star, "speeds");
  for (const { xi, ...state } of entry.samples) compare(fan.at(xi), state, tolerances.samples, `x / t = ${xi}`);
}
