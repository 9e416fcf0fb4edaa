import { afterAll, expect, test } from "vitest";
import { createSolver } from "../src/index";
import { largestDifference } from "../verify/extremes";
import { failureOf, runCase, runLadder } from "../verify/support";

const solver = await createSolver({ threads: 1 });
afterAll(() => solver.dispose());

test("runCase applies overrides of every type", async () => {
  const overrides = { "grid.cells": 50, "eos.gamma": 5 / 3, scheme: { flux: "hll" }, "initial.1.where": "x < 0.2" };
  const { x, initialTotals, case: flow } = await runCase(solver, "sod", overrides);
  expect([x.length, flow.eos.gamma, flow.scheme.flux]).toEqual([50, 5 / 3, "hll"]);
  expect(initialTotals.mass).toBeCloseTo(0.2 + 0.8 * 0.125, 12);
});

test("runLadder finds first order without slopes", async () => {
  const { orders } = await runLadder(solver, "density-wave", [200, 400], { "scheme.reconstruction": "constant" });
  expect(Math.abs(orders[0] - 1)).toBeLessThan(0.1);
});

test("failureOf tells a run that fails from one that finishes", async () => {
  expect(await failureOf(solver, "sod", { "time.step": 0.1 })).toHaveProperty("cell");
  expect(await failureOf(solver, "sod")).toBeUndefined();
});

test("largestDifference does not hide NaN", () => {
  expect([largestDifference([1, 5], [2, 2]), largestDifference([NaN, 1], 0)]).toEqual([3, NaN]);
});
