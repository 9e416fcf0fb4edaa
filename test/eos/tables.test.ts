import { expect, test } from "vitest";
import { createSolver, FlowError, loadCase, tabulateEos } from "../../src/index";
import { denseVapour, formulas, lx17, water } from "../support/materials";
import { expectWithin } from "../support/riemann-reference";
import { largest, largestDifference, solve } from "../support/run";

const solver = await createSolver({ threads: 1 });
const liquid = { type: "stiffened", gamma: 4.4, pInf: 6, cv: 2 };
const energy = (rho, p) => formulas.stiffened.energy(liquid, rho, p);
const ranges = { rho: [0.2, 3], p: [-5, 40] };
const [rho, p] = [
  [0.2, 0.3, 1.1, 3],
  [-5, 0, 1, 7, 40],
];
const onNodes = (f) => rho.map((density) => p.map((pressure) => f(density, pressure)));
const data = { type: "tabulated", rho, p, e: onNodes(energy), pInf: 6 };
const sampled = { type: "tabulated", from: liquid, ranges, nodes: [5, 7] };

function tube(eos, left = { rho: 1, u: -0.7, p: 9 }, right = { rho: 0.8, u: 0.9, p: -1 }) {
  return { eos, grid: { cells: [41] }, initial: [right, { ...left, where: "x < 0.5" }], time: { end: 0.04 } };
}

// In logarithms a stiffened gas is linear, so the coarsest table is exact.
test.each([
  ["an EOS", sampled],
  ["data on uneven axes", data],
  [
    "data with sound speeds",
    { ...data, c: onNodes((density, pressure) => Math.sqrt((4.4 * (pressure + 6)) / density)) },
  ],
  ["a function for the energy", tabulateEos({ energy, ranges, nodes: [4, 6], pInf: 6 })],
  [
    "a function for the pressure",
    tabulateEos({ pressure: (d, e) => 3.4 * d * e - 26.4, ranges, nodes: [2, 3], pInf: 6 }),
  ],
])("a table from %s runs, and solves, as the material itself", async (_, eos) => {
  const [table, exact] = [await solve(tube(eos)), await solve(tube(liquid))];
  for (const name of ["rho", "u", "p", "e"]) {
    expect(largestDifference(table.fields[name], exact.fields[name])).toBeLessThan(1e-11 * largest(exact.fields[name]));
  }
  expectWithin(table.errors.rho.L1 / exact.errors.rho.L1, 1, 1e-7);
  expect(loadCase(JSON.parse(JSON.stringify(table.case)))).toEqual(table.case);
});

test("a table of JWL, with negative energies and states that have no sound speed, converges at second order", () => {
  const problem = { left: { rho: 0.9525, p: 1 }, right: { rho: 3.81, p: 2 } };
  const errors = [60, 480].map((count) => {
    const eos = { type: "tabulated", from: lx17, ranges: { rho: [0.5, 4.5], p: [0.5, 4] }, nodes: [count, count] };
    return Math.abs(solver.riemann({ ...problem, eos }).star.rhoRight / 3.51566382661 - 1);
  });
  expect(errors[1]).toBeLessThan(Math.min(errors[0] / 20, 1e-4));
});

test("nodes that the source does not admit stay outside the table", () => {
  const eos = { type: "tabulated", from: denseVapour, ranges: { rho: [0.1, 2], p: [0.05, 5] }, nodes: [80, 80] };
  const at = (state) => solver.riemann({ eos, left: state, right: state }).at(0);
  expectWithin(at({ rho: 1, T: 1.2 }).p, (8 * 1.2) / 2 - 3, 2e-3);
  expect(() => at({ rho: 1, p: 0.2 })).toThrow(/outside the tabulated EOS/);
});

test("leaving the table stops a run, and refuses an exact solution, with the range", async () => {
  const flow = tube(sampled, { rho: 1, u: 5, p: 1 }, { rho: 1, u: -5, p: 1 });
  const failure = await solve(flow).catch((error) => error);
  expect(failure).toBeInstanceOf(FlowError);
  expect(failure.message).toMatch(/p is 40.*, outside the table's range of -5 to 40/);
  const collision = { eos: sampled, left: { rho: 1, u: 5, p: 1 }, right: { rho: 1, u: -5, p: 1 } };
  expect(() => solver.riemann(collision)).toThrow(/shock leaves the tabulated EOS, which covers rho from 0.2 to 3/);
  const parting = { eos: sampled, left: { rho: 1, u: -2, p: 1 }, right: { rho: 1, u: 2, p: 1 } };
  expect(() => solver.riemann(parting)).toThrow(/rarefaction leaves the tabulated EOS/);
});

test.each([
  [{ type: "tabulated" }, /rho is missing; a table needs from and ranges, or rho, p and e/],
  [{ type: "tabulated", from: liquid }, /ranges is missing/],
  [{ ...sampled, from: { type: "stifened" } }, /stiffened/],
  [{ ...sampled, from: water }, /one pressure per density/],
  [{ ...sampled, rho }, /rho is for a table given as data/],
  [{ ...sampled, ranges: { ...ranges, rho: [3, 2] } }, /rho must rise/],
  [{ ...sampled, ranges: { ...ranges, rho: [0.9, 2] } }, /rho is 0.8, outside the table's range of 0.9 to 2/],
  [{ ...data, pInf: 0 }, /a larger pInf makes room for tension/],
  [{ ...data, e: data.e.slice(1) }, /e needs 4 lists, one per rho, of 5 values/],
  [{ ...data, e: onNodes((density) => density) }, /at rho = 0.2, p = 0, e does not rise with p/],
])("bad table %# is refused", (eos, message) => {
  expect(() => loadCase(tube(eos))).toThrow(message);
});

test("a function without a value somewhere is refused with the place", () => {
  expect(() => tabulateEos({ energy: (_, pressure) => Math.sqrt(pressure), ranges, pInf: 6 })).toThrow(
    /rho = 0.2, p = -5/,
  );
  expect(() => tabulateEos({ ranges })).toThrow(/give one function/);
});
