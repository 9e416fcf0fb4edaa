import { randomStencils, stencilFlagger } from "../../bench/switches";
import type { Solver } from "../../src/solver";
import { largestDifference } from "../extremes";
import { accuracyRows, asymmetry, ghostFluid, percentErrors, starRows, type Tube, tubeRows } from "../interfaces";
import type { Paper } from "../paper";
import { absolute, atLeast, atMost, holds, knownMiss, relative, type Row } from "../rows";
import { caseWith, runCase, runLadder } from "../support";

/** `share` is the published percentage of points that take WENO with the new switch. */
const TUBES: Record<string, Tube & { share: number }> = {
  "zhao-sod": { star: [29380.74, 300.3105, 0.7102], errors: [0.45, 1.1, 0.43], share: 15.13, x0: 0.5 },
  "zhao-air-helium-strong": {
    star: [595953.9, 1467.777, 0.7443],
    errors: [0.86, 0.82, 0.62],
    share: 25.07,
    x0: 0.5,
    impact: 3.335598e-4,
  },
  "zhao-air-r22": {
    star: [165839.6, 83.12134, 0.5577],
    errors: [0.34, 0.93, 0.29],
    share: 8.48,
    x0: 0.5,
    impact: 1.006244e-3,
  },
  "zhao-strong-impact": {
    star: [2.519132e7, 4562.089, 0.8168],
    errors: [7.4, 1.4, 1.6],
    share: 26.76,
    x0: 0.4,
    impact: 8.643893e-6,
  },
  "zhao-gas-water-1": { star: [5.424459e8, 253.5127, 0.5406], errors: [0.18, 1.9, 0.62], share: 20.68, x0: 0.5 },
  "zhao-gas-water-2": { star: [4.483812e9, 986.9752, 0.5987], errors: [0.25, 1.0, 0.46], share: 32.88, x0: 0.5 },
};

const IN_1D = { ghosts: "mgfm-local" };
const IN_2D = {
  flux: "lax-friedrichs",
  pairing: "closest-angle",
  riemannNodes: "second",
  levelSetVelocity: "fluid",
  frozenLayers: 0,
};

async function paperTubeRows(solver: Solver, id: string): Promise<Row[]> {
  const tube = TUBES[id];
  const runWith = (reconstruction: string) => runCase(solver, id, ghostFluid({ ...IN_1D, reconstruction }));
  const [hybrid, old, classical] = [await runWith("hybrid"), await runWith("hybrid-roots"), await runWith("weno5")];
  const [share, oldShare] = [hybrid, old].map(({ diagnostics }) => 100 * diagnostics.wenoShare);
  const classicalErrors = percentErrors(solver, classical, tube);
  const ratios = percentErrors(solver, hybrid, tube).map((error, n) => error / classicalErrors[n]);
  return [
    ...starRows(solver, id, tube),
    ...accuracyRows(solver, hybrid, tube, 1.5),
    atMost({
      what: `${id} hybrid against classical errors`,
      origin: "prototype",
      measured: largestDifference(ratios, 1),
      limit: 0.05,
    }),
    absolute({ what: `${id} WENO %`, origin: "published", expected: tube.share, measured: share, tolerance: 10 }),
    atMost({
      what: `${id} old against new WENO %`,
      origin: "published",
      measured: Math.abs(oldShare - share),
      limit: 2,
    }),
  ];
}

function switchRows(solver: Solver): Row[] {
  const flagsOf = (stencils: number[][]): number[][] => {
    const flag = stencilFlagger(solver.runtime, stencils);
    return [false, true].map((byRoots) => Array.from(flag(byRoots)));
  };
  const points = [0, 1, 2, 3, 4];
  const [bySigns, byRoots] = flagsOf(randomStencils(20_000));
  const steps = flagsOf([1, 2, 3, 4].map((first) => points.map((point) => Number(point >= first)))).flat();
  const lines = flagsOf([0, 1, -3, 1e-9].map((slope) => points.map((point) => slope * point))).flat();
  const alike = bySigns.filter((flag, n) => flag === byRoots[n]).length;
  return [
    absolute({
      what: "random stencils decided alike",
      origin: "prototype",
      expected: 20_000,
      measured: alike,
      tolerance: 0,
    }),
    holds({ what: "some of them are flagged, and some not", origin: "exact", measured: new Set(bySigns).size === 2 }),
    holds({ what: "a step anywhere is flagged", origin: "exact", measured: steps.every((flag) => flag === 1) }),
    holds({ what: "linear data are not", origin: "exact", measured: lines.every((flag) => flag === 0) }),
  ];
}

async function contactRows(solver: Solver): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [ghosts, rho] of Object.entries({ mgfm: 1.2, "mgfm-local": 1270 })) {
    const initial = [
      { material: "water", rho: 1000, u: 300, p: 1e5 },
      { where: "x < 0.3", material: "gas", rho, u: 300, p: 1e5 },
    ];
    const changes = { ...ghostFluid({ ghosts }), initial, "grid.cells": 50, "time.end": 1e-3 };
    const { fields, diagnostics } = await runCase(solver, "zhao-gas-water-1", changes);
    const drift = Math.max(largestDifference(fields.p, 1e5) / 3.31e8, largestDifference(fields.u, 300) / 300);
    rows.push(
      atMost({ what: `${ghosts}: change of p and u`, origin: "exact", measured: drift, limit: 1e-10 }),
      relative({
        what: `${ghosts}: interface`,
        origin: "exact",
        expected: 0.6,
        measured: diagnostics.interface,
        tolerance: 1e-6,
      }),
    );
  }
  return rows;
}

/** The published percentage of points that take WENO in the last step. */
const LAST_SHARES: Record<string, number> = { "zhao-helium-bubble": 2.84, "zhao-water-bubble": 19.05 };

/** The tolerance is that of the tubes. */
function shareRow(id: string, floor: string, { wenoShareOfStep }: Record<string, number>): Row {
  const what = `WENO % in the last step, with ${floor}`;
  return absolute({
    what,
    origin: "published",
    expected: LAST_SHARES[id],
    measured: 100 * wenoShareOfStep,
    tolerance: 10,
  });
}

/** The flow is symmetric to the bit, so the upper half serves. */
async function higherFloorRow(solver: Solver, id: string): Promise<Row> {
  const half = { "grid.cells": [280, 120], "grid.lower": [caseWith(id).grid.lower[0], 0] };
  const { diagnostics } = await runCase(solver, id, { ...half, ...ghostFluid({ ...IN_2D, switchFloor: 0.01 }) });
  return shareRow(id, "switchFloor: 0.01", diagnostics);
}

/** `along` gives a field on the row of nodes just above y = 0. */
async function bubbleRows(
  solver: Solver,
  id: string,
  vacuum: number,
  look: (time: number, along: (name: string) => Float64Array, x: Float64Array, foremost: number) => Row[],
): Promise<Row[]> {
  const simulation = await solver.simulate(caseWith(id, ghostFluid(IN_2D)));
  const { cells, centres } = simulation.mesh;
  const along = (name: string): Float64Array =>
    simulation
      .field(name)
      .slice((cells[0] * cells[1]) / 2)
      .slice(0, cells[0]);
  const rows: Row[] = [];
  const onSnapshot = (): void =>
    void rows.push(...look(simulation.time, along, centres[0], simulation.diagnostics().interfaceMinX));
  await simulation.run({ onSnapshot });
  const [rho, p] = [simulation.field("rho"), simulation.field("p")];
  rows.push(
    holds({
      what: "every node is physical",
      origin: "exact",
      measured: rho.every((own, n) => own > 0 && p[n] > vacuum),
    }),
    atMost({ what: "asymmetry about y = 0", origin: "exact", measured: asymmetry(rho, cells), limit: 0 }),
    holds({ what: "the bubble is in one piece", origin: "published", measured: simulation.curves().length === 1 }),
  );
  const share = shareRow(id, "the usual floor", simulation.diagnostics());
  simulation.dispose();
  if (id === "zhao-water-bubble") return [...rows, share];
  return [...rows, knownMiss(share, "Weak reflected waves have extrema too."), await higherFloorRow(solver, id)];
}

function heliumLook(time: number, along: (name: string) => Float64Array, x: Float64Array, foremost: number): Row[] {
  const phi = along("phi");
  const [front, back] = [x[phi.findIndex((level) => level > 0)], x[phi.findLastIndex((level) => level > 0)]];
  const shock = x[along("p").findLastIndex((p) => p > 1.1)];
  if (time === 1)
    return [
      atLeast({
        what: "t = 1: the shock is past the bubble by",
        origin: "published",
        measured: shock - back,
        limit: 0.05,
      }),
    ];
  if (time === 4)
    return [atLeast({ what: "t = 4: depth of the jet", origin: "published", measured: front - foremost, limit: 0.25 })];
  return [];
}

export default {
  citation:
    "Z. Zhao, Y. Chen and J. Qiu, A hybrid WENO method with modified ghost fluid method for compressible two-medium flow problems",
  options: [
    "method: ghost-fluid",
    "ghosts: mgfm-local",
    "riemannNodes: second",
    "pairing: closest-angle",
    "reconstruction: hybrid",
    "reconstruction: hybrid-roots",
    "reconstruction: weno5",
  ],
  notes: [
    "The water is a stiffened gas with gamma = 7.15 and pInf = 3.309e8 Pa. Example 3.5 ends at 1.6e-4, and the shocks of 3.7 and 3.8 start at x = -1.2. The 2D domains are our choice.",
    "Taken literally the switch fires on round-off. Ours ignores slopes below 1e-4 of the flux, and tests both parts of every component.",
    "That floor comes within 10 points of the paper's shares but for the helium bubble. A floor of 0.01, picked from four after seeing the results, meets that one, but is too high for most others: the water bubble then has 6%. The paper does not say which variable it tests.",
    "In 2D the paper pairs a node with the one across the interface whose normal is closest in angle, which a straight interface leaves open. We search the nodes that touch it, and break ties by the normal's direction. Deeper ghosts are extended from the first, and keep their own fluid's velocity along the interface. By default both fluids are interpolated on the node's own normal instead.",
    "With ghosts that take the local pressure and velocity, round-off grows at a contact of water and atmospheric air, to 6e-4 in 140 steps. The default, with the star state in all ghosts, keeps it.",
    "The level set has the local Lax-Friedrichs Hamiltonian, and its reinitialisation Godunov's. A node changes fluid only at the end of a step.",
    "The paper's savings in time, 15 to 35%, depend on the machine; `npm run bench -- hybrid-weno` measures ours.",
  ],
  picture: { case: "zhao-helium-bubble", overrides: { "grid.cells": [140, 120] } },
  checks: [
    ...Object.keys(TUBES).map((id) => ({ name: id, quick: true, run: (solver: Solver) => paperTubeRows(solver, id) })),
    { name: "the default scheme on the tubes", quick: true, run: (solver) => tubeRows(solver, TUBES, {}, 1.5) },
    { name: "the two switches", quick: true, run: async (solver) => switchRows(solver) },
    {
      name: "order of the linear flux",
      quick: true,
      async run(solver) {
        const scheme = {
          method: "finite-difference",
          flux: "lax-friedrichs",
          reconstruction: "linear",
          integrator: "rk4",
        };
        const { orders } = await runLadder(solver, "density-wave", [20, 40], { scheme });
        return [atLeast({ what: "order", origin: "exact", expected: 5, measured: orders.at(-1)!, limit: 4.7 })];
      },
    },
    { name: "a moving contact", quick: true, run: contactRows },
    { name: "zhao-helium-bubble", run: (solver) => bubbleRows(solver, "zhao-helium-bubble", 0, heliumLook) },
    { name: "zhao-water-bubble", run: (solver) => bubbleRows(solver, "zhao-water-bubble", -3309, () => []) },
  ],
} satisfies Paper;
