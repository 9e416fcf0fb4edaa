// The checks of papers/cai-rmhd-recovery.ts that concern the recovery alone.
import { FOUND_XI } from "../assembly/models/relativistic/records";
import { rivalBatch, score } from "../bench/recovery/contest";
import type { SampleSet } from "../bench/recovery/samples";
import { InputError, type RecoveryMethod, type Solver } from "../src/index";
import { recoveryMethods } from "../src/methods/recovery";
import { BATCH_SIZE, RecoveryBatch } from "../src/methods/recovery/batch";
import reference from "../test/reference/recovery.json";
import { absolute, atLeast, atMost, holds, range, relative, type Row } from "./rows";

type Entry = (typeof reference.recovery)[number];

const ENTRIES = reference.recovery;
const FIGURE_7 = ENTRIES.find(({ id }) => id === "cai-figure-7")!;

function loaded<Module>(
  batch: RecoveryBatch<Module>,
  { eos, conserved: { D, E, m, B } }: Entry,
): RecoveryBatch<Module> {
  batch.useEos(eos);
  [D, E, ...m, ...B].forEach((value, slot) => (batch.slots[slot][0] = value));
  return batch;
}

function shareOfTolerance(solver: Solver, entry: Entry, method: RecoveryMethod, withField = true): number {
  const { eos, conserved, primitive, toleranceBy } = entry;
  const { rho, v, p } = solver.recover({
    eos,
    method,
    conserved: { ...conserved, B: withField ? conserved.B : undefined },
  });
  return Math.max(
    Math.abs(rho / primitive.rho - 1) / toleranceBy.rho,
    Math.abs(p / primitive.p - 1) / toleranceBy.p,
    ...v.map((speed, n) => Math.abs(speed - primitive.v[n]) / toleranceBy.v),
  );
}

export function referenceRows(solver: Solver): Row[] {
  const row = (what: string, shares: number[]): Row =>
    atMost({
      what: `${what}: worst error over its tolerance`,
      origin: "exact",
      measured: Math.max(...shares),
      limit: 1,
    });
  const fieldless = ENTRIES.filter(({ conserved }) => conserved.B.every((component) => component === 0));
  return [
    ...(Object.keys(recoveryMethods) as RecoveryMethod[]).map((method) =>
      row(
        `${method}, ${ENTRIES.length} states`,
        ENTRIES.map((entry) => shareOfTolerance(solver, entry, method)),
      ),
    ),
    row(
      `the B = 0 form, ${fieldless.length} states`,
      fieldless.map((entry) => shareOfTolerance(solver, entry, "newton", false)),
    ),
  ];
}

export function refusalRows(solver: Solver): Row[] {
  const conditions = ["D > 0", "E > sqrt(D^2 + m^2)", "Psi > 0"];
  return reference.inadmissible.map(({ id, conserved }, n) => {
    let measured = false;
    try {
      solver.recover({ eos: { type: "ideal", gamma: 5 / 3 }, conserved });
    } catch (error) {
      measured = error instanceof InputError && error.message.includes(conditions[n]);
    }
    return holds({ what: `${id} is refused for ${conditions[n]}`, origin: "exact", measured });
  });
}

export function startRows(solver: Solver): Row[] {
  const batch = rivalBatch(solver.runtime);
  const starts = ENTRIES.map((entry) => {
    const [xiD, xiC] = [false, true].map((cubic) => loaded(batch, entry).call.startOf(batch.cells, BATCH_SIZE, cubic));
    return { entry, xiD, xiC, upper: 2 * entry.conserved.E - Math.hypot(...entry.conserved.B) ** 2 };
  });
  const worst = Math.max(...starts.map(({ entry, xiC }) => Math.abs(xiC / entry.xiC - 1)));
  return [
    atMost({ what: "xi_c, worst relative error", origin: "exact", measured: worst, limit: 1e-11 }),
    holds({
      what: "xi_c < xi < 2E - B^2 and xi_c < xi_d on every state",
      origin: "published",
      measured: starts.every(({ entry, xiC, xiD, upper }) => xiC < entry.xi && entry.xi < upper && xiC < xiD),
    }),
  ];
}

/** A Newton step from below the root leaves an error that goes as the square of the first. */
export function orderRows(solver: Solver): Row[] {
  const batch = rivalBatch(solver.runtime);
  return ENTRIES.filter(({ id }) => id.startsWith("cai-ordinary")).map((entry) => {
    const after = (error: number): number =>
      Math.abs(loaded(batch, entry).call.nextIterate(batch.cells, BATCH_SIZE, entry.xi * (1 - error)) / entry.xi - 1);
    const measured = Math.log10(after(1e-3) / after(1e-4));
    return absolute({
      what: `order of convergence, ${entry.id}`,
      origin: "published",
      expected: 2,
      measured,
      tolerance: 0.01,
    });
  });
}

export function scalingRows(solver: Solver): Row[] {
  return [2 ** -200, 2 ** -30, 2 ** 30, 2 ** 200].map((k) => {
    const measured = ENTRIES.every(({ eos, conserved }) => {
      const { D, m, B, E } = conserved;
      const plain = solver.recover({ eos, conserved });
      const scaled = solver.recover({
        eos,
        conserved: { D: k * k * D, m: m.map((x) => k * k * x), B: B.map((x) => k * x), E: k * k * E },
      });
      return (
        scaled.rho === k * k * plain.rho && scaled.p === k * k * plain.p && scaled.v.every((x, n) => x === plain.v[n])
      );
    });
    return holds({ what: `scaling by k = 2^${Math.log2(k)} is exact`, origin: "exact", measured });
  });
}

export function figure7Rows(solver: Solver): Row[] {
  const ours = loaded(new RecoveryBatch(solver.runtime), FIGURE_7);
  recoveryMethods.newton(ours, 1);
  const probe = loaded(rivalBatch(solver.runtime), FIGURE_7);
  // Over so short a span F is straight, and its second differences are round-off alone.
  const noise = (plain: boolean): number => {
    const F = Array.from({ length: 200 }, (_, n) =>
      probe.call.residualAt(probe.cells, BATCH_SIZE, FIGURE_7.xi + 1e-9 * n, plain),
    );
    return Math.max(...F.slice(2).map((value, n) => Math.abs(value - 2 * F[n + 1] + F[n])));
  };
  return [
    relative({
      what: "xi",
      origin: "exact",
      expected: 2594.458388,
      measured: ours.slots[FOUND_XI][0],
      tolerance: 1e-9,
    }),
    atLeast({
      what: "noise in F with (1.9) over that with (2.6)",
      origin: "published",
      measured: noise(true) / noise(false),
      limit: 100,
    }),
  ];
}

export function randomSetRows(solver: Solver, set: SampleSet, type: string, samples: number): Row[] {
  const found = score(solver.runtime, "newton", set, type, samples);
  const limits = {
    failures: 0,
    nonPcp: 0,
    meanIterations: 6.5,
    maxIterations: 25,
    meanError: set === 1 ? 6e-16 : 8e-14,
    maxError: set === 1 ? 1e-11 : 2e-9,
  };
  const rows = Object.entries(limits).map(([what, limit]) =>
    atMost({
      what,
      origin: limit === 0 ? "published" : "prototype",
      measured: found[what as keyof typeof limits],
      limit,
    }),
  );
  if (type !== "ideal") return rows;
  const expected = set === 1 ? 0.795 : 0.929;
  const what = "share of starts from xi_d";
  return [...rows, absolute({ what, origin: "prototype", expected, measured: found.cheapStarts, tolerance: 0.01 })];
}

export function rivalRows(solver: Solver, samples: number): Row[] {
  const origin = "published";
  return ([1, 2] as const).flatMap((set) => {
    const of = (name: string): ReturnType<typeof score> => score(solver.runtime, name, set, "ideal", samples);
    const [fixedPoint, aitken, massless, brent] = ["nh-fp", "nh-fp-aitken", "mm-1dnr", "pl-brent"].map(of);
    const rows = [
      atMost({ what: `set ${set}: non-PCP runs of NH-FP`, origin, measured: fixedPoint.nonPcp, limit: 0 }),
      atLeast({
        what: `set ${set}: mean iterations of NH-FP`,
        origin,
        expected: set === 1 ? 34.4 : 55,
        measured: fixedPoint.meanIterations,
        limit: 30,
      }),
      holds({
        what: `set ${set}: Aitken halves them at least`,
        origin,
        measured: aitken.meanIterations < fixedPoint.meanIterations / 2,
      }),
      range({
        what: `set ${set}: non-PCP share of MM-1DNR`,
        origin,
        measured: massless.nonPcp / samples,
        low: 1 / samples,
        high: 1e-3,
      }),
      holds({
        what: `set ${set}: PL-Brent is often non-PCP, and never fails`,
        origin,
        measured: brent.nonPcp > samples / 3 && brent.failures === 0,
      }),
    ];
    const twoUnknowns = (set === 2 ? ["ng-2dnr", "gr-2dnr", "cf-2dnr"] : []).map((name) =>
      range({
        what: `set 2: failed share of ${name.toUpperCase()}`,
        origin,
        measured: of(name).failures / samples,
        low: 0.2,
        high: 0.56,
      }),
    );
    return [...rows, ...twoUnknowns];
  });
}
