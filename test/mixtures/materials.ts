import { expect } from "vitest";
import { smallest } from "../support/run";

export const air = { type: "ideal", gamma: 1.4 };
export const helium = { type: "ideal", gamma: 5 / 3 };
export const water = { type: "stiffened", gamma: 4.4, pInf: 6e8 };

/** Each side is a state with its `eos`. */
export function tube({ eos: first, ...left }, { eos: second, ...right }, end, cells) {
  return {
    materials: { first, second },
    grid: { cells: [cells] },
    initial: [
      { ...right, material: "second" },
      { ...left, material: "first", where: "x < 0.5" },
    ],
    time: { end },
  };
}

export function expectBalanced({ before, totals, inflow }, names) {
  for (const name of names) {
    const size = Math.max(Math.abs(before[name]), Math.abs(totals[name]));
    expect(Math.abs(totals[name] - before[name] - inflow[name]), name).toBeLessThanOrEqual(1e-12 * size);
  }
}

/** No material has a negative share, and none has lost mass. The shares add up to 1, so none is above it. */
export function expectSound(run, slack = 1e-14) {
  for (const name of Object.keys(run.case.materials)) {
    expect(smallest(run.fields[`fraction.${name}`]), name).toBeGreaterThanOrEqual(-slack);
    expect(smallest(run.fields[`massFraction.${name}`]), name).toBeGreaterThanOrEqual(-slack);
    expectBalanced(run, [`mass.${name}`, "energy"]);
  }
}
