import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { formulations } from "../../src/methods/finite-volume/formulations";
import { loadCase } from "../../src/methods/read-case";
import { blob, label, subjects, trials } from "../promises/subjects";
import { ROOT } from "../support/cli";
import { runOnRanks } from "../support/mpi";
import { scratchFolder } from "../support/scratch";

const isFiniteVolume = (subject, scheme) =>
  loadCase(blob(subject, scheme, subject.dimensions[0])).scheme.method === "finite-volume";
const SIDES = ["periodic", "wall", "outflow"];
const GAS = { eos: { type: "ideal", gamma: 1.4 }, time: { end: 1 } };

/** Every subject, on grids that split unevenly. The kinds of side take turns. */
const everyScheme = trials("bits")
  .filter(([, subject, scheme]) => isFiniteVolume(subject, scheme))
  .map(([title, subject, scheme, dimension], n) => {
    const sides = ["x", "y", "z"].slice(0, dimension).map((axis, k) => [axis, SIDES[(n + k) % 3]]);
    const flow = blob(subject, scheme, dimension, { boundaries: Object.fromEntries(sides) });
    return { title, flow, steps: 3 };
  });

const curved = subjects
  .filter((subject) => isFiniteVolume(subject, subject.schemes[0]))
  .flatMap((subject) =>
    subject.geometries.map((geometry) => {
      const [scheme] = subject.schemes;
      const flow = blob(subject, scheme, geometry === "axisymmetric" ? 2 : 1, { boundaries: "wall" });
      flow.grid = { ...flow.grid, geometry, lower: flow.grid.lower.with(0, 0) };
      return { title: `${subject.name}, ${label(scheme)}, ${geometry}`, flow, steps: 3 };
    }),
  );

/** Streams that part into a vacuum, with seams on the borders of the ranks and across them. */
function parting(cells, scheme = { integrator: "ssp-rk2" }, more = {}) {
  const w = cells.length > 2 ? { w: "z < 0.45 ? -25 : 25" } : {};
  const state = { rho: "1 + 0.5 * sin(7 * y)", u: "x < 0.48 ? -30 : 30", v: "y < 0.5 ? 20 : -20", p: 1e-3, ...w };
  return { ...GAS, grid: { cells }, initial: [state], boundaries: "periodic", scheme, ...more };
}

const fallsBack = ({ diagnostics }) => expect(diagnostics.fallbackFaces).toBeGreaterThan(0);
const fails = (message) => (split) =>
  expect(split.failure).toEqual({ name: "FlowError", message: expect.stringMatching(message) });
const still = { ...GAS, grid: { cells: [13, 12] }, initial: [{ rho: 1, p: 1 }] };

const special = [
  { title: "the fallback in 2D", flow: parting([23, 21]), steps: 15, also: fallsBack },
  { title: "the fallback in 3D", flow: parting([9, 15, 14], { reconstruction: "weno5" }), steps: 12, also: fallsBack },
  {
    title: "the fallback, with tiles and threads in each rank",
    flow: parting([75, 71]),
    steps: 12,
    threads: 2,
    also: (split) => [fallsBack(split), expect(split.threads).toBe(2)],
  },
  {
    title: "a step that one corner of the grid makes all take again",
    flow: { ...still, initial: [{ rho: 1, p: "x + y > 1.6 ? 1e5 : 1e-5" }], scheme: { cfl: 1 } },
    steps: 6,
    also: ({ diagnostics }) => expect(diagnostics.retriedSteps).toBeGreaterThan(0),
  },
  {
    title: "the measures of div B, across periodic borders",
    flow: {
      ...GAS,
      model: "srmhd",
      grid: { cells: [13, 12] },
      initial: [{ rho: 1, p: 1, Bx: "sin(2 * pi * x)", By: "y * (1 - y)" }],
      boundaries: "periodic",
    },
    steps: 1,
    also: ({ diagnostics }) => expect(diagnostics.meanDivB).toBeGreaterThan(0.01),
  },
  { title: "prescribed sides that move", flow: loadCase("double-mach", ["grid.cells=[23, 19]"]), steps: 8 },
  {
    title: "a jet that sets the time step, and gravity",
    flow: {
      ...still,
      gravity: [0, -1],
      boundaries: { x: ["outflow", { where: "y > 0.4", rho: 2, u: -9, p: 1, otherwise: "wall" }], y: "wall" },
    },
    steps: 6,
  },
  {
    title: "error norms",
    flow: loadCase("isentropic-vortex", ["grid.cells=[19, 18]"]),
    steps: 3,
    also: ({ errors }) => expect(errors.L1).toBeGreaterThan(0),
  },
  {
    title: "a side that goes wrong on the last rank",
    flow: {
      ...still,
      boundaries: { x: ["wall", { rho: 1, p: "y > 0.95 && t > 0.05 ? -1 : 1" }], y: "periodic" },
      grid: { cells: [13, 15] },
    },
    steps: 6,
    also: fails(/pressure p is -1.* in cell \(13, 14\)/),
  },
  {
    title: "a fixed step that is too long for one cell",
    flow: { ...still, initial: [{ rho: 1, p: "x > 0.93 && y > 0.93 ? 1e4 : 1" }], time: { end: 1, step: 0.01 } },
    steps: 2,
    also: fails(/CFL number .* in cell \(12, 11\)/),
  },
  {
    title: "a cell that fails without the fallback",
    flow: {
      ...GAS,
      grid: { cells: [41] },
      initial: [{ rho: 1, u: "x < 0.9 ? -3 : 3", p: 0.01 }],
      scheme: { flux: "roe", fallback: false },
    },
    steps: 9,
    also: fails(/in cell \(3\d\)/),
  },
];

/** What a run tries that bears on a border. A flux does not: it sees only two states. */
function traitsOf({ flow }) {
  const { scheme, eos, grid } = loadCase(flow);
  const { formulation, reconstruction, integrator, splitting, energyCorrection } = scheme;
  return [
    `${formulation} ${energyCorrection} ${grid.cells.length > 1}`,
    `${flow.model} ${Boolean(eos)} ${grid.cells.length} ${grid.geometry !== "cartesian"}`,
    `${reconstruction} ${integrator} ${splitting}`,
    grid.geometry,
  ];
}

const seen = new Set();
const breadth = [...everyScheme, ...curved].filter((job) => {
  const before = seen.size;
  for (const trait of traitsOf(job)) seen.add(trait);
  return seen.size > before;
});

test("every formulation is among the runs", () => {
  const tried = breadth.map(({ flow }) => loadCase(flow).scheme.formulation);
  expect(tried).toEqual(expect.arrayContaining(Object.keys(formulations)));
});

/** Sums differ by the order of their terms. The states are of size 1 or more. */
function expectSameSums(actual = {}, expected = {}) {
  expect(Object.keys(actual)).toEqual(Object.keys(expected));
  const scale = Math.max(1, ...Object.values(expected).map(Math.abs));
  for (const name in expected) expect(Math.abs(actual[name] - expected[name]), name).toBeLessThan(1e-13 * scale);
}

function compare(context, ranks, jobs) {
  const program = join(ROOT, "build/compare-on-ranks.mjs");
  const entryPoints = [join(import.meta.dirname, "compare-on-ranks.ts")];
  buildSync({ entryPoints, outfile: program, bundle: true, packages: "external", platform: "node", format: "esm" });
  const file = join(scratchFolder(), "jobs.json");
  writeFileSync(file, JSON.stringify(jobs));
  return runOnRanks(context, ranks, [program, file]);
}

describe.each([
  [4, [...breadth, ...special]],
  [3, special],
])("%i ranks give the bits of one", (ranks, jobs) => {
  let launch;
  test.for(jobs.map((job, n) => [job.title, n]))("%s", ([, n], context) => {
    launch ??= compare(context, ranks, jobs);
    expect(launch.status, launch.stderr).toBe(0);
    const { split, whole, differing } = JSON.parse(launch.stdout)[n];
    expect(split.boxes.reduce((count, boxes) => count * boxes)).toBe(ranks);
    expect(differing).toEqual([]);
    expect([split.clock, split.failure]).toEqual([whole.clock, whole.failure]);
    for (const name of ["fallbackFaces", "retriedSteps"]) expect(split.diagnostics[name]).toBe(whole.diagnostics[name]);
    for (const part of ["totals", "inflow", "diagnostics", "errors"]) expectSameSums(split[part], whole[part]);
    if (jobs[n].also) jobs[n].also(split);
    else expect(split.failure).toBeUndefined();
  });
});
