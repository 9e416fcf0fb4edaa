import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { createSolver, FlowError } from "../../src/index";
import { loadCase } from "../../src/methods/read-case";
import { largestDifference, outcomeOf, solve } from "../support/run";
import { air, helium, scheme, tube, water } from "./support";

const tnt = { type: "jwl", A: 3.712e11, B: 3.23e9, R1: 4.15, R2: 0.95, omega: 0.3, rho0: 1630 };
const tait = { type: "tait", gamma: 7.15, A: 1e5, B: 3.31e8, rho0: 1000 };
const still = { rho: 1000, p: 1e5, eos: water };

const solver = await createSolver({ threads: 1 });
afterAll(() => solver.dispose());

/** Runs until the fastest wave has crossed most of its half; `miss` is the interface's error in cells. */
async function runTube(left, right, cells, choices = {}) {
  const fan = solver.riemann({ left, right });
  const end = 0.4 / Math.max(-fan.speeds.leftHead, fan.speeds.rightHead);
  const sim = await solver.simulate({ ...tube(left, right, end, cells), scheme: { ...scheme, ...choices } });
  await sim.run();
  const miss = Math.abs(sim.diagnostics().interface - 0.5 - fan.star.u * end) * cells;
  const errors = solver.errors(sim);
  sim.dispose();
  return { miss, errors };
}

describe("the default converges to the exact solution", () => {
  test.each([
    ["water at 1e9 Pa against air at 1e5", { ...still, p: 1e9 }, { rho: 1, p: 1e5, eos: air }],
    ["air at 1e9 Pa against water at 1e5", { rho: 1200, p: 1e9, eos: air }, still],
    ["JWL products against water", { rho: 1630, p: 8.3e9, eos: tnt }, still],
    ["JWL products against Tait water", { rho: 1630, p: 8.3e9, eos: tnt }, { ...still, eos: tait }],
    ["JWL products against air", { rho: 1630, p: 8.3e9, eos: tnt }, { rho: 1.2, p: 1e5, eos: air }],
    ["a hypersonic collision", { rho: 1, u: 100, p: 1e-2, eos: air }, { rho: 5, u: -50, p: 1e-2, eos: helium }],
    ["a pressure ratio of 1e10", { rho: 1, p: 1e5, eos: air }, { rho: 1, p: 1e-5, eos: helium }],
  ])("%s", async (_, left, right) => {
    const [coarse, fine] = [await runTube(left, right, 50), await runTube(left, right, 250)];
    expect(fine.miss / 250).toBeLessThan(0.015);
    expect(fine.errors.p.L1).toBeLessThan(0.45 * coarse.errors.p.L1);
  });
});

test.each(["characteristic", "acoustic"])("the %s solver serves JWL products too", async (interfaceSolver) => {
  const { miss } = await runTube({ rho: 1630, p: 8.3e9, eos: tnt }, still, 100, { interfaceSolver });
  expect(miss).toBeLessThan(1);
});

test("the default places the interface of random gases and liquids within three cells", async () => {
  const decades = (low, high) => fc.integer({ min: 100 * low, max: 100 * high }).map((n) => 10 ** (n / 100));
  const u = fc.integer({ min: -500, max: 500 });
  const gamma = fc.constantFrom(1.1, 1.4, 3);
  const side = fc.oneof(
    fc.record({ rho: decades(-2, 3), p: decades(3, 10), u, eos: gamma.map((gamma) => ({ type: "ideal", gamma })) }),
    fc.record({ rho: fc.integer({ min: 800, max: 1500 }), p: decades(5, 10), u, eos: fc.constant(water) }),
  );
  const property = fc.asyncProperty(side, side, async (left, right) => {
    fc.pre(!solver.riemann({ left, right }).vacuum);
    expect((await runTube(left, right, 40)).miss).toBeLessThan(3);
  });
  await fc.assert(property, { seed: 6, numRuns: 40 });
});

test("a gas that can barely follow the water goes on expanding, and that is counted", async () => {
  const left = { rho: 44.5, p: 3790, u: -283, eos: air };
  const run = await solve(tube(left, { rho: 1040, p: 7.47e6, u: -236, eos: water }, 2.2e-4, 60));
  expect(run.diagnostics.bridgedNodes).toBeGreaterThan(0);
  expect(Math.abs(run.diagnostics.interface - (0.5 - 240.4 * 2.2e-4))).toBeLessThan(1 / 60);
});

test("materials that part stop the run, which keeps its state", async () => {
  const sim = await solver.simulate(tube({ rho: 1, p: 1e5, u: -2000, eos: air }, { ...still, u: 1000 }, 1e-4));
  const before = outcomeOf(sim);
  const error = await sim.run().catch((error) => error);
  expect(error).toBeInstanceOf(FlowError);
  expect(error.message).toMatch(/between a and b.*vacuum.*in cell \(50\) at x = 0\.505, t = 0\. .*cavity/);
  expect(outcomeOf(sim)).toEqual(before);
});

test("water under tension is warned of", async () => {
  const run = await solve(tube({ ...still, u: -10 }, { ...still, u: 10 }, 1e-4, 40));
  expect(run.warnings.join()).toMatch(/under tension, down to p = -16/);
});

test("three materials ride a stream through periodic sides, and each keeps its mass", async () => {
  const stream = { u: 1, p: 1 };
  const run = await solve({
    materials: { air, helium, heavy: { type: "stiffened", gamma: 3, pInf: 2 } },
    grid: { cells: [50] },
    initial: [
      { material: "air", rho: 1, ...stream },
      { material: "helium", rho: 0.2, ...stream, where: "0.213 < x < 0.5" },
      { material: "heavy", rho: 9, ...stream, where: "0.5 < x < 0.877" },
    ],
    boundaries: "periodic",
    scheme,
    time: { end: 0.3 },
  });
  expect(Math.max(largestDifference(run.fields.p, 1), largestDifference(run.fields.u, 1))).toBeLessThan(1e-10);
  [0.177, 0.513, 0.8].forEach((x, n) => expect(run.diagnostics[`interface${n ? n + 1 : ""}`]).toBeCloseTo(x, 5));
  const masses = { air: 0.336, helium: 0.2 * 0.287, heavy: 9 * 0.377 };
  for (const [name, mass] of Object.entries(masses)) expect(run.totals[`mass.${name}`]).toBeCloseTo(mass, 4);
});

test("a small gas bubble in a sphere of water rings at Minnaert's frequency", async () => {
  const sea = { material: "water", rho: 1000, p: 2e7 };
  const sim = await solver.simulate({
    materials: { air, water },
    grid: { cells: [150], upper: [15], geometry: "spherical" },
    initial: [sea, { material: "air", rho: 200, p: 2.1e7, where: "x < 1" }],
    scheme,
    time: { end: 0.012 },
  });
  let largest = { radius: 0, time: 0 };
  const onStep = () => {
    const radius = sim.diagnostics().interface;
    if (radius > largest.radius) largest = { radius, time: sim.time };
  };
  await sim.run({ onStep });
  expect(largest.time / (Math.PI * Math.sqrt(1000 / (3 * 1.4 * 2e7)))).toBeCloseTo(1, 1);
});

describe("the choice of method", () => {
  const unnamed = (eos) => ({ ...tube({ rho: 1, p: 1e6, eos: air }, { ...still, eos }, 1e-4), scheme: undefined });

  test("is ghost-fluid only where no finite volumes serve", () => {
    expect(loadCase(unnamed(tait)).scheme.method).toBe("ghost-fluid");
    expect(loadCase(unnamed(water)).scheme.method).toBe("finite-volume");
  });

  test.each([
    [{ scheme: { ...scheme, conservation: "full" }, gravity: [-1] }, /without gravity/],
    [{ scheme: { ...scheme, largestPayment: 0.1 } }, /needs conservation/],
    [{ scheme, boundaries: { x: [{ material: "b", rho: 1000, p: 1e5 }, "outflow"] } }, /cannot let b in beside a/],
  ])("%j is refused", async (change, message) => {
    await expect(solve({ ...unnamed(water), ...change })).rejects.toThrow(message);
  });
});

test("a run whose ghost rule breaks down says so, and a sound one does not", async () => {
  const { warnings } = await solve("hu-2c", { set: ["scheme.ghosts=original"] });
  expect(warnings.join()).toMatch(/mass\.left has drifted by \d+ %.*ghosts: mgfm/);
  expect((await solve("hu-2c")).warnings).toEqual([]);
});
