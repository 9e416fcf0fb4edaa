import { greatest, max, range as integers, ticks } from "d3-array";
import { asRiemannProblem } from "../../src/analysis/exact";
import type { Characteristics } from "../../src/methods/glimm/bands";
import type { Solver } from "../../src/solver";
import { largestDifference, largestOf } from "../extremes";
import type { Check, Paper } from "../paper";
import { fanErrors, referenceEntries } from "../references";
import { jumpMisfit } from "../relativistic";
import { absolute, atLeast, boundsFrom, holds, type Origin, relative, type Row } from "../rows";
import { scan } from "../shock-scans";
import { caseWith, type Outcome, type Overrides, runCase } from "../support";

const HYBRID = { scheme: { method: "glimm" } };
const CENTRAL_UPWIND = { scheme: { flux: "hll", reconstruction: "minmod", integrator: "ssp-rk2", cfl: 0.45 } };

/** From central-upwind runs of an independent program on 2000 cells, in the paper's units. Samples are [r, rho, v]. */
// prettier-ignore
const RADIAL = {
  "gremaud-radial-compare": { time: 5.75, shock: 9.621, samples: [[5.6, 0.8632, -0.0182], [6.6, 1.0352, 0.1], [7.6, 1.2513, 0.2188], [8.6, 1.5511, 0.3483], [9.1, 1.6685, 0.3859]] },
  "gremaud-beta-02": { time: 6, shock: 10.823, samples: [[6.8, 1.008, 0.0867], [7.8, 1.1157, 0.169], [8.8, 1.2194, 0.2387], [9.8, 1.3418, 0.3155], [10.3, 1.4073, 0.3538]] },
  "gremaud-spherical": { time: 6, shock: 10.285, samples: [[6.3, 0.8901, -0.0579], [7.3, 0.9589, 0.0088], [8.3, 1.0413, 0.0772], [9.3, 1.1383, 0.1478], [9.8, 1.1894, 0.1814]] },
};

type RadialId = keyof typeof RADIAL;

const bound = boundsFrom("prototype");

function runRadial(solver: Solver, id: RadialId, overrides: Overrides): Promise<Outcome> {
  return runCase(solver, id, { ...overrides, output: null, "time.end": `${RADIAL[id].time} / beta` });
}

/** The steepest face within a unit of the last disturbed cell, its share of the jump, and the cells inside the jump. */
function outerShock(x: ArrayLike<number>, rho: ArrayLike<number>): { radius: number; share: number; inside: number } {
  const head = Array.from(rho).findLastIndex((value) => value > 1.02);
  const cells = integers(1, rho.length - 1).filter((n) => Math.abs(x[n] - x[head]) < 1);
  const face = greatest(cells, (n) => rho[n] - rho[n + 1])!;
  const peak = greatest(
    cells.filter((n) => n <= face && n > face - 8),
    (n) => rho[n],
  )!;
  const jump = rho[peak] - 1;
  const inside = cells.filter((n) => n > peak && rho[n] > 1 + 0.1 * jump && rho[n] < 1 + 0.9 * jump).length;
  return { radius: (x[face] + x[face + 1]) / 2, share: (rho[face] - rho[face + 1]) / jump, inside };
}

function sampleMisfit({ x, fields, case: flow }: Outcome, samples: number[][]): number {
  const misfits = samples.flatMap(([r, rho, v]) => {
    const n = x.findLastIndex((centre) => centre <= r);
    const at = (values: Float64Array): number =>
      values[n] + ((r - x[n]) / (x[n + 1] - x[n])) * (values[n + 1] - values[n]);
    return [at(fields.rho) - rho, at(fields.u) / flow.constants!.beta - v];
  });
  return largestOf(misfits);
}

function radialCheck(id: RadialId): Check {
  const { shock, samples } = RADIAL[id];
  const accuracy = (name: string, run: Outcome, cells: number, misfit: number): Row[] => [
    absolute({
      what: `${name}: shock radius`,
      origin: "prototype",
      measured: outerShock(run.x, run.fields.rho).radius,
      expected: shock,
      tolerance: cells,
    }),
    bound(`${name}: misfit of the samples`, sampleMisfit(run, samples), misfit),
    bound(`${name}: change of energy`, Math.abs(run.totals.energy / run.initialTotals.energy - 1), 2e-3, "exact"),
  ];
  return {
    name: `${id}, hybrid and central-upwind`,
    async run(solver) {
      const [hybrid, smooth] = [await runRadial(solver, id, HYBRID), await runRadial(solver, id, CENTRAL_UPWIND)];
      const fine = await runRadial(solver, id, { ...CENTRAL_UPWIND, "grid.cells": 1000 });
      const threeCells = 3 * (hybrid.x[1] - hybrid.x[0]);
      const [sharp, spread] = [hybrid, smooth].map(({ x, fields }) => outerShock(x, fields.rho));
      const sharpness = [
        atLeast({
          what: "hybrid: share of the jump on one face",
          origin: "prototype",
          measured: sharp.share,
          limit: 0.8,
        }),
        bound("central-upwind: share of the jump on one face", spread.share, 0.4),
        atLeast({
          what: "central-upwind: points in the shock",
          origin: "published",
          measured: spread.inside,
          limit: 3,
        }),
      ];
      return [
        ...accuracy("hybrid", hybrid, threeCells, 0.05),
        ...accuracy("central-upwind", smooth, threeCells, 0.05),
        ...accuracy("1000 cells", fine, 0.02, 0.005),
        ...(id === "gremaud-spherical" ? [] : sharpness),
      ];
    },
  };
}

async function exactSolver(solver: Solver): Promise<Row[]> {
  const entries = referenceEntries(/^gremaud-riemann/);
  const errors = entries.map((entry) => {
    const { model, left, right } = asRiemannProblem(caseWith(entry.id))!;
    return fanErrors(solver.riemann({ model, left, right }), entry);
  });
  const jumps = entries.flatMap((entry) => {
    const fan = solver.riemann(entry);
    const speeds = [fan.speeds.leftHead, fan.speeds.rightHead].filter((_, side) => fan.waves[side] === "shock");
    return speeds.map((speed) => jumpMisfit(entry.left.eos!, fan.at(speed - 1e-9), fan.at(speed + 1e-9), speed));
  });
  // Isentropic Newtonian gas with p = rho^gamma / gamma: the velocity gained through a fan to the left, and a shock.
  const [beta, gamma] = [1e-6, 4 / 3];
  const eos = { type: "barotropic-power-law", gamma, sigma2: beta ** 2 / gamma };
  const { rhoLeft: rho, u } = solver.riemann({ model: "srhd", left: { rho: 4, eos }, right: { rho: 1, eos } }).star!;
  const throughFan = (2 / (gamma - 1)) * (4 ** ((gamma - 1) / 2) - rho ** ((gamma - 1) / 2));
  const throughShock = Math.sqrt(((rho ** gamma - 1) / gamma) * (1 - 1 / rho));
  return [
    bound("star states and speeds of five problems", largestOf(errors.map(({ star }) => star)), 1e-9, "exact"),
    bound("their samples", largestOf(errors.map(({ samples }) => samples)), 1e-9, "exact"),
    bound("jump conditions at their shocks", largestOf(jumps), 1e-9, "exact"),
    bound("Newtonian limit, beta = 1e-6", largestOf([u / beta - throughFan, u / beta - throughShock]), 1e-8, "exact"),
  ];
}

/** The paper's cells on a quadrant for the comparison, and the whole plane on a coarse grid for the symmetries. */
async function cartesian(solver: Solver): Promise<Row[]> {
  const quadrant = {
    "grid.cells": 200,
    "grid.lower": [0, 0],
    boundaries: { x: ["wall", "outflow"], y: ["wall", "outflow"] },
  };
  const quarter = await runCase(solver, "gremaud-cartesian", { ...CENTRAL_UPWIND, ...quadrant });
  const n = 50;
  const { fields } = await runCase(solver, "gremaud-cartesian", { ...CENTRAL_UPWIND, "grid.cells": n });
  const radial = await runRadial(solver, "gremaud-radial-compare", CENTRAL_UPWIND);
  const diagonal = integers(200).map((i) => quarter.fields.rho[201 * i]);
  const [measured, expected] = [diagonal, radial.fields.rho].map((rho) => outerShock(radial.x, rho).radius);
  const misfit = (image: (i: number, j: number) => number): number =>
    largestDifference(
      fields.rho,
      fields.rho.map((_, k) => fields.rho[image(k % n, Math.floor(k / n))]),
    );
  return [
    absolute({
      what: "shock on the diagonal",
      origin: "published",
      measured,
      expected,
      tolerance: 3 * (radial.x[1] - radial.x[0]),
    }),
    bound(
      "density on the diagonal, against the radial run",
      largestDifference(diagonal.slice(0, 125), radial.fields.rho.slice(0, 125)),
      0.05,
      "published",
    ),
    bound(
      "mirror image",
      misfit((i, j) => n - 1 - i + n * j),
      1e-12,
      "exact",
    ),
    bound(
      "transpose",
      misfit((i, j) => j + n * i),
      1e-12,
      "exact",
    ),
  ];
}

/** The characteristics at each of `times`, or at the end. */
async function trace(
  solver: Solver,
  id: string,
  overrides: Overrides = {},
  times?: number[],
): Promise<Characteristics[]> {
  const simulation = await solver.simulate(caseWith(id, overrides));
  try {
    const found = [];
    for (const until of times ?? [simulation.case.time.end]) {
      await simulation.run({ until });
      found.push(simulation.characteristics()!);
    }
    return found;
  } finally {
    simulation.dispose();
  }
}

const isShock = (what: string, { families }: Characteristics, origin: Origin = "published"): Row =>
  holds({ what, origin, measured: families.at(-1)!.verdict === "shock" });

async function bandOverTime(solver: Solver): Promise<Row[]> {
  const [times, counts, dr] = [[2, 3, 4, 5, 6], [35, 45, 59, 70, 78], (10 * Math.SQRT2) / 320];
  const found = await trace(
    solver,
    "gremaud-beta-02",
    {},
    times.map((time) => time / 0.2),
  );
  const bands = found.map(({ families }) => families[1].bands.at(-1)!);
  const [uniform] = await trace(solver, "gremaud-beta-02", { "constants.A": 0, "constants.V": 0 }, [10]);
  return [
    ...bands.map(({ curves }, n) =>
      relative({
        what: `curves at t = ${times[n]}`,
        origin: "prototype",
        measured: curves,
        expected: counts[n],
        tolerance: 0.15,
      }),
    ),
    absolute({
      what: "width at t = 2",
      origin: "prototype",
      measured: bands[0].width,
      expected: 0.28,
      tolerance: 3 * dr,
    }),
    bound(
      "largest width from t = 3 on",
      max(bands.slice(1), ({ width }) => width)!,
      3 * dr,
    ),
    isShock("the verdict is a shock", found[4]),
    bound(
      "curves in a band of a uniform state",
      max(uniform.families, ({ bands }) => bands.at(-1)!.curves)!,
      0,
      "exact",
    ),
  ];
}

async function sod(solver: Solver): Promise<Row[]> {
  const [found] = await trace(solver, "gremaud-sod");
  const [slow, flow, fast] = found.families;
  const [uStar, pStar, shock, head, tail] = [0.92745, 0.30313, 0.4 * 1.75216, -0.4 * 1.18322, -0.4 * 0.07027];
  const [middle, end] = [Math.floor(found.times.length / 2), found.times.at(-1)!];
  const nearContact = flow.paths.filter((path) => Math.abs(path[0]) < 0.1);
  const slopes = nearContact.map((path) => (path.at(-1)! - path[middle]) / (end - found.times[middle]) - uStar);
  const inFan = slow.paths.filter((path) => path.at(-1)! > head + 0.1 && path.at(-1)! < tail - 0.1);
  const { x, fields } = await runCase(solver, "gremaud-sod", { "scheme.hybrid": false });
  const right = integers(x.length).filter((n) => x[n] > 0.05);
  const between = right.filter((n) => [0.42632, 0.26557, 0.125].every((rho) => Math.abs(fields.rho[n] - rho) > 1e-5));
  const plateau = right.filter((n) => fields.rho[n] > 0.2);
  return [
    isShock("third family: a shock", found),
    absolute({
      what: "third family: where",
      origin: "exact",
      measured: fast.bands.at(-1)!.position!,
      expected: shock,
      tolerance: 0.03,
    }),
    bound("second family: speed beside the contact, less its own", largestOf(slopes), 0.03, "exact"),
    bound("first family: curves inside the fan", inFan.length, 1, "published"),
    bound("Glimm alone: points inside the shock and the contact", between.length, 0, "published"),
    bound(
      "Glimm alone: misfit of the plateaus",
      largestOf(plateau.flatMap((n) => [fields.p[n] - pStar, fields.u[n] - uStar])),
      1e-5,
      "exact",
    ),
  ];
}

const IMPLOSION =
  "With our data, at M >= 1.25 and beta / M >= 0.52, the fluid that falls back to the centre gets so dense that sound reaches light. The outer shock has formed by then. Finite volumes on four times the cells stop there too.";

const machScan = (step: number): Overrides[] =>
  integers(1, 9).flatMap((m) =>
    integers(1, 15).map((n) => ({ "constants.M": m / 4, "constants.betaOverM": n * step })),
  );
const gammaScan = ticks(1.1, 2, 9).flatMap((gamma) =>
  ["cylindrical", "spherical"].map((geometry) => ({ "constants.gamma": gamma, "grid.geometry": geometry })),
);

export default {
  citation:
    "P. A. Gremaud and Y. Sun, Numerical study of singularity formation in relativistic Euler flows, Commun. Comput. Phys. (2014)",
  options: ["method: glimm", "hybrid: false", "flux: hll, reconstruction: minmod, integrator: ssp-rk2"],
  notes: [
    "The paper only draws its initial data, so ours differ, and the radial figures come from an independent program with our data.",
    "The caption of figure 8 has beta = 0.7 at M = 0.25, where sound would outrun light; we follow the text's beta / M = 0.7.",
    "The paper splits the radial source off everywhere. We do so in the sampled cells; the others keep the conservative radial update.",
    "The paper gives no measure of mass concentration. Ours is a twentieth of the mass in one cell, which is eight times what the last cell holds at rest in 2D.",
    "The bounds (2.15) and (2.17) take the radius of the disturbance as the unit of length. With that unit restored, our data meet them at no point of the scans, so there is no region A.",
  ],
  picture: { case: "gremaud-beta-02" },
  checks: [
    { name: "exact solver", quick: true, run: exactSolver },
    ...(Object.keys(RADIAL) as RadialId[]).map(radialCheck),
    { name: "Cartesian against radial", run: cartesian },
    { name: "band of the second family", quick: true, run: bandOverTime },
    { name: "Sod", quick: true, run: sod },
    {
      name: "figures 6 and 8",
      run: async (solver) => [
        isShock("beta = 0.7: a shock", (await trace(solver, "gremaud-beta-07"))[0]),
        isShock("M = 0.25 on the longer domain: a shock", (await trace(solver, "gremaud-band-history"))[0]),
      ],
    },
    scan("scan in 2D", "gremaud-scan-2d", machScan(0.05)),
    scan("scan in 3D", "gremaud-scan-3d", machScan(0.04), IMPLOSION),
    scan("scan over gamma", "gremaud-scan-gamma", gammaScan),
  ],
} satisfies Paper;
