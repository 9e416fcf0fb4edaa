// The reference states and the paper's full random sets are in verify/papers/cai-rmhd-recovery.ts.
import { afterAll, describe, expect, test } from "vitest";
import { conservedOf, randomState, seeded } from "../../bench/recovery/samples";
import { createSolver, InputError } from "../../src/index";
import { randomSetRows } from "../../verify/recovery-checks";
import { verdictOf } from "../../verify/rows";
import { largestDifference } from "../support/run";

const solver = await createSolver({ threads: 1 });
afterAll(() => solver.dispose());

const GASES = [{ type: "ideal", gamma: 4 / 3 }, { type: "mathews" }, { type: "ryu-chattopadhyay" }];
const METHODS = ["newton", "newton-cubic", "brent", "bisection"];

function batchOf(states) {
  const column = (pick) => Float64Array.from(states, pick);
  const vector = (name) => [0, 1, 2].map((n) => column((state) => state[name][n]));
  return { D: column(({ D }) => D), m: vector("m"), B: vector("B"), E: column(({ E }) => E) };
}

function randomStates(count, seed) {
  const random = seeded(seed);
  return Array.from({ length: count }, (_, n) => randomState(n % 3 === 0 ? 2 : 1, random));
}

describe.each(GASES)("$type", (eos) => {
  test.each([1, 2])("random set %i has no failure and no unphysical iterate", (set) => {
    const rows = randomSetRows(solver, set, eos.type, 10_000).filter(({ tolerance }) => tolerance.kind === "range");
    expect(rows.length).toBe(6);
    expect(rows.filter((row) => verdictOf(row) !== "ok")).toEqual([]);
  });

  test.each(METHODS)("%s inverts a batch, and gives each state the bits that it gets alone", (method) => {
    const states = randomStates(1203, 3);
    const conserved = states.map((state) => conservedOf(eos, state));
    const { rho, v, B, p } = solver.recoverBatch({ eos, method, conserved: batchOf(conserved) });
    for (const axis of [0, 1, 2]) {
      expect(
        largestDifference(
          v[axis],
          states.map((state) => state.v[axis]),
        ),
      ).toBeLessThan(1e-10);
    }
    expect(
      largestDifference(
        states.map((state, n) => rho[n] / state.rho),
        1,
      ),
    ).toBeLessThan(1e-6);
    for (const n of [0, 1, 999, 1000, 1202]) {
      const at = (vector) => vector.map((values) => values[n]);
      expect(solver.recover({ eos, method, conserved: conserved[n] })).toEqual({
        rho: rho[n],
        v: at(v),
        B: at(B),
        p: p[n],
      });
    }
  });

  test("without a field, cold gas at rest keeps the digits of its pressure", () => {
    // E - D is the internal energy, exactly: 3 p for gamma = 4/3, and 3 p / 2 for the other two when cold.
    const heat = 2 ** -45;
    const { p, rho, B } = solver.recover({ eos, conserved: { D: 1, m: [0, 0, 0], E: 1 + heat } });
    expect(p / heat).toBeCloseTo(eos.type === "ideal" ? 1 / 3 : 2 / 3, 12);
    expect(rho).toBeCloseTo(1, 15);
    expect(B).toEqual([0, 0, 0]);
  });
});

test.each(["scalar", "js"])("the %s build gives the same bits", async (backend) => {
  const other = await createSolver({ backend });
  for (const eos of GASES) {
    const conserved = batchOf(randomStates(101, 4).map((state) => conservedOf(eos, state)));
    for (const method of METHODS)
      expect(other.recoverBatch({ eos, method, conserved })).toEqual(solver.recoverBatch({ eos, method, conserved }));
  }
  await other.dispose();
});

describe("bad input is refused", () => {
  const eos = { type: "ideal", gamma: 5 / 3 };
  const good = { D: 1, m: [0.5, 0, 0], B: [0, 1, 0], E: 3 };

  test.each([
    [{ eos, conserved: { ...good, D: 0 } }, /D > 0/],
    [{ eos, conserved: { ...good, E: -30 } }, /E > sqrt/],
    [{ eos, conserved: { ...good, E: 0 } }, /E > sqrt/],
    [{ eos, conserved: { D: 1, m: [0, 0, 0], E: 1 } }, /E > sqrt/],
    [{ eos, method: "brent", conserved: { ...good, B: [0, 3, 0] } }, /Psi > 0/],
    [{ eos, conserved: { ...good, m: [0, NaN, 0] } }, /m\.1.*NaN/],
    [{ eos, conserved: { ...good, E: Infinity } }, /E.*Infinity/],
    [{ eos, conserved: { ...good, m: [1, 2] } }, /three components/],
    [{ eos, conserved: { ...good, D: new Float64Array(2) } }, /recoverBatch/],
    [{ eos, conserved: { ...good, tau: 1 } }, /tau/],
    [{ eos }, /expected a state/],
    [{ eos, conserved: good, method: "newtn" }, /newton/],
    [{ eos: { type: "ideal", gamma: 2.5 }, conserved: good }, /at most 2/],
    [{ eos: { type: "stiffened", gamma: 2, pInf: 1 }, conserved: good }, /mathews/],
  ])("%j", (problem, message) => {
    expect(() => solver.recover(problem)).toThrow(InputError);
    expect(() => solver.recover(problem)).toThrow(message);
  });

  test("in a batch, with the state's place", () => {
    const states = Array.from({ length: 1500 }, (_, n) => (n === 1234 ? { ...good, E: 1.5 } : good));
    expect(() => solver.recoverBatch({ eos, conserved: batchOf(states) })).toThrow(/state 1234 .*Psi > 0/);
    expect(() => solver.recoverBatch({ eos, conserved: { ...batchOf(states), E: [3] } })).toThrow(/1 values.*1500/);
  });
});
