import { expect, test } from "vitest";
import { createSolver, FlowError, InputError } from "../../src/index";
import { outcomeOf, solve } from "../support/run";

const gas = { eos: { type: "ideal", gamma: 1.4 }, grid: { cells: [100] }, time: { end: 0.2 } };
const sod = [
  { rho: 0.125, p: 0.1 },
  { where: "x < 0.5", rho: 1, p: 1 },
];

async function failureOf(flow) {
  const solver = await createSolver();
  const sim = await solver.simulate(flow);
  let lastGood = outcomeOf(sim);
  const error = await sim.run({ onStep: () => (lastGood = outcomeOf(sim)) }).catch((error) => error);
  expect(error).toBeInstanceOf(FlowError);
  expect(outcomeOf(sim)).toEqual(lastGood);
  for (const values of Object.values(lastGood.fields)) expect(values.every(Number.isFinite)).toBe(true);
  await solver.dispose();
  return error;
}

test("a scheme that loses positivity says where, when and what to try, and keeps its last good state", async () => {
  const initial = [{ rho: 1, u: "x < 0.5 ? -30 : 30", p: 1e-3 }];
  const error = await failureOf({ ...gas, initial, scheme: { integrator: "ssp-rk2", fallback: false } });
  expect(["p", "rho"]).toContain(error.variable);
  expect(error.position[0]).toBeCloseTo((error.cell[0] + 0.5) / 100, 12);
  expect(error.message).toMatch(/in cell \(\d+\) at x = .*, t = .*fallback/);
});

test("a fixed step far past the stable one stops the run", async () => {
  const error = await failureOf({ ...gas, initial: sod, time: { end: 0.2, step: 0.02 } });
  expect(error.message).toMatch(/CFL number of 2\.366.*time\.step below 0\.00845/);
});

test("a boundary formula that turns unphysical is named", async () => {
  const error = await failureOf({
    ...gas,
    initial: sod,
    boundaries: { x: [{ rho: 1, p: "t < 0.05 ? 1 : -1" }, "outflow"] },
  });
  expect(error.message).toMatch(/pressure.*boundaries\.x/);
  expect(error.time).toBeGreaterThanOrEqual(0.05);
});

test.each([
  ["a negative density somewhere", { initial: [{ rho: "0.9 - x", p: 1 }] }, /x = 0\.905.*density/],
  ["a formula that is not a number", { initial: [{ rho: 1, p: "sqrt(0.5 - x)" }] }, /x = 0\.505.*NaN/],
  ["a gap between the regions", { initial: [{ where: "x < 0.7", rho: 1, p: 1 }] }, /no region covers/],
  ["a pressure lost in round-off", { initial: [{ rho: 1, u: 1, p: 1e-30 }] }, /round-off/],
  ["a grid past the memory limit", { initial: sod, grid: { cells: [500, 500, 500] } }, /memory limit.*would fit/],
  ["an unstable CFL number", { initial: sod, scheme: { cfl: 1.2 } }, /stable only up to 1/],
  [
    "an unstable pairing",
    { initial: sod, scheme: { reconstruction: "weno5", integrator: "forward-euler" } },
    /ssp-rk3 or rk4/,
  ],
])("%s is refused before the run", async (_, change, message) => {
  const error = await solve({ ...gas, ...change }).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});
