// What is particular to the Roe and Godunov fluxes.
import fc from "fast-check";
import { expect, test } from "vitest";
import { RIEMANN_SCRATCH } from "../../assembly/riemann/fan-rows";
import { availableBackends, ROW, Runtime, Workspace } from "../../bindings";
import { placeEos } from "../../src/methods/eos";
import { solveRiemann } from "../../src/methods/riemann";
import { createSolver } from "../../src/solver";
import { expectWithin } from "../support/riemann-reference";

const runtimes = await Promise.all(availableBackends().map((backend) => Runtime.open(backend)));
const eos = { type: "stiffened", gamma: 1.6, pInf: 0.5 };
const ROWS = ["rho", "p", "u", "v", "w"];

/** Mass, energy and momentum fluxes for each pair of states. */
function fluxesOf(name, pairs, { runtime = runtimes[0], axis = 0, entropyFix = true } = {}) {
  const space = new Workspace(runtime);
  const blocks = [0, 1, 2].map(() => space.allocate(5 * ROW));
  const own = { eos: placeEos(space, eos), riemannScratch: space.allocate(RIEMANN_SCRATCH), velocities: 3, entropyFix };
  // The module's other settings play no part in a flux.
  const kernel = space.link("euler", new Proxy(own, { get: (settings, key) => settings[key] ?? 0 }));
  space.open();
  const views = blocks.map((block) => space.doubles(block, 5 * ROW));
  pairs.forEach((pair, i) =>
    pair.forEach((state, k) => ROWS.forEach((v, row) => (views[k][row * ROW + i] = state[v] ?? 0))),
  );
  kernel.call[name](...blocks, pairs.length, axis);
  return pairs.map((_, i) => ROWS.map((_, row) => views[2][row * ROW + i] + 0));
}

function physicalFlux({ rho, p, u, v = 0, w = 0 }) {
  const energy = (p + eos.gamma * eos.pInf) / (eos.gamma - 1) + 0.5 * rho * (u * u + v * v + w * w);
  return [rho * u, (energy + p) * u, rho * u * u + p, rho * u * v, rho * u * w];
}

function expectFlux(actual, expected) {
  const size = Math.max(...expected.map(Math.abs));
  expected.forEach((value, row) => expectWithin(actual[row], value, 1e-13 * size, `row ${row}`));
}

const between = (low, high) => fc.noBias(fc.integer({ min: 1e3 * low, max: 1e3 * high })).map((k) => k / 1e3);
const states = fc.record({
  rho: between(0.1, 5),
  p: between(-0.49, 3),
  u: between(-8, 8),
  v: between(-2, 2),
  w: between(-2, 2),
});
const pairs = fc.sample(fc.tuple(states, states), { seed: 5, numRuns: 127 });
const mirror = (state) => ({ ...state, u: -state.u });

test("Godunov's flux is that of the exact solution on the face, vacuum included", () => {
  const faces = pairs.map(([left, right]) => solveRiemann(runtimes[0], { left, right, eos }).at(0));
  expect(faces.some(({ rho }) => rho === 0)).toBe(true);
  fluxesOf("fluxGodunov", pairs).forEach((flux, i) => expectFlux(flux, physicalFlux(faces[i] as never)));
});

test.each(["fluxRoe", "fluxGodunov"])(
  "%s has the same bits on every build, along every axis and in a mirror",
  (name) => {
    const expected = fluxesOf(name, pairs);
    for (const runtime of runtimes.slice(1)) expect(fluxesOf(name, pairs, { runtime })).toEqual(expected);
    const mirrored = fluxesOf(
      name,
      pairs.map(([left, right]) => [mirror(right), mirror(left)]),
    );
    expect(mirrored.map((flux) => flux.map((value, row) => (row === 2 ? value : 0 - value)))).toEqual(expected);
    for (const axis of [1, 2]) {
      const turned = pairs.map((pair) => pair.map((s) => ({ ...s, u: s["uvw"[axis]], ["uvw"[axis]]: s.u })));
      fluxesOf(name, turned, { axis }).forEach((flux, i) =>
        expectFlux(flux.with(2, flux[2 + axis]).with(2 + axis, flux[2]), expected[i]),
      );
    }
  },
);

test.each(["fluxRoe", "fluxGodunov"])("%s holds a contact at rest exactly, and lets nothing through a wall", (name) => {
  const contacts = pairs.map((pair) => pair.map((state) => ({ ...state, u: 0, p: pair[0].p })));
  expect(fluxesOf(name, contacts)).toEqual(pairs.map(([{ p }]) => [0, 0, p, 0, 0]));
  for (const flux of fluxesOf(
    name,
    pairs.map(([state]) => [state, mirror(state)]),
  )) {
    expect(flux.with(2, 0)).toEqual([0, 0, 0, 0, 0]);
  }
});

test("Roe's flux resolves a lone shock of any speed", () => {
  // Mach 2 at gamma = 1.6: the density rises by 26/11, and p + pInf by 61/13.
  const shocks = [-1.5, -0.3, 0, 0.3].map((speed) => [
    { rho: 1.6, u: 2 + speed, p: 0.5, v: 1 },
    { rho: (1.6 * 26) / 11, u: 11 / 13 + speed, p: 61 / 13 - 0.5, v: 1 },
  ]);
  fluxesOf("fluxRoe", shocks).forEach((flux, i) => expectFlux(flux, physicalFlux(shocks[i][i < 2 ? 1 : 0])));
});

test("an expansion shock stands still under Roe's flux, unless the entropy fix is on", async () => {
  const solver = await createSolver({ threads: 1 });
  const densityError = async (scheme) => {
    const simulation = await solver.simulate({
      eos: { type: "ideal", gamma: 1.4 },
      grid: { cells: [100], lower: [-1], upper: [1] },
      initial: [
        { rho: 1.4, u: 2, p: 1 },
        { where: "x < 0", rho: (1.4 * 8) / 3, u: 0.75, p: 4.5 },
      ],
      scheme: { reconstruction: "constant", ...scheme },
      time: { end: 0.3 },
    });
    await simulation.run();
    const rho = simulation.field("rho");
    return { jump: rho[49] - rho[50], error: solver.errors(simulation).rho.L1 };
  };
  expectWithin((await densityError({ flux: "roe", entropyFix: false })).jump, (1.4 * 5) / 3, 1e-12);
  const [fixed, godunov] = [await densityError({ flux: "roe" }), await densityError({ flux: "godunov" })];
  expect(fixed.jump).toBeLessThan(godunov.jump);
  expect(fixed.error).toBeLessThan(1.1 * godunov.error);
  await expect(densityError({ flux: "hllc", entropyFix: true })).rejects.toThrow(/no entropy fix/);
  await solver.dispose();
});
