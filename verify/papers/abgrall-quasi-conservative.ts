import type { Solver } from "../../src/solver";
import { highest, lowest } from "../extremes";
import {
  balanceRow,
  between,
  distanceBetween,
  disturbance,
  excursion,
  lastCrossing,
  plateauRows,
  TOTALS,
} from "../mixtures";
import type { Paper } from "../paper";
import { absolute, atLeast, atMost, each, relative, type Row } from "../rows";
import { caseWith, type Outcome, type Overrides, runCase } from "../support";

const VARIANTS: Record<string, object> = {
  "first order": { reconstruction: "constant" },
  primitive: { variables: "primitive" },
  characteristic: { variables: "characteristic" },
  "primitive, slopes reused": { integrator: "muscl-hancock" },
  "characteristic, slopes reused": { variables: "characteristic", integrator: "muscl-hancock" },
};

function scheme(variant: string): Overrides {
  return { scheme: { formulation: "quasi-conservative", cfl: 0.75, fallback: false, ...VARIANTS[variant] } };
}

function baseline(variant: string): Overrides {
  const order = variant === "first order" ? {} : { reconstruction: "minmod", integrator: "midpoint" };
  return { scheme: { formulation: "conservative", coupling: "coupled", cfl: 0.75, ...order, ...VARIANTS[variant] } };
}

/** 1 / (gamma - 1) is linear in the volume fractions, so it is in range if they are. */
function soundRows(what: string, run: Outcome): Row[] {
  const fractions = Object.keys(run.fields).filter((name) => /fraction\./i.test(name));
  const measured = highest(fractions.map((name) => excursion(run.fields[name])));
  const bounds = atMost({ what: `${what}: Y and G out of range`, origin: "exact", measured, limit: 1e-12 });
  return [bounds, balanceRow(what, run, TOTALS)];
}

async function contact(solver: Solver): Promise<Row[]> {
  const rows = await each(Object.keys(VARIANTS), (variant) =>
    each([0.5, -0.5], async (u) => {
      const run = await runCase(solver, "abgrall-contact", { ...scheme(variant), "constants.speed": u });
      const what = `${variant}, u = ${u}`;
      const measured = disturbance(run, { p: 1, u });
      return [atMost({ what: `${what}: p and u`, origin: "exact", measured, limit: 1e-12 }), ...soundRows(what, run)];
    }),
  );
  const run = await runCase(solver, "abgrall-contact", { ...baseline("first order"), "constants.speed": -0.5 });
  const measured = disturbance(run, { p: 1 });
  return [...rows, atLeast({ what: "conservative: p", origin: "prototype", expected: 3.9e-3, measured, limit: 1e-3 })];
}

async function oneGas(solver: Solver): Promise<Row[]> {
  const { materials, initial } = caseWith("abgrall-helium-air");
  const single = await runCase(solver, "abgrall-helium-air", {
    materials: null,
    eos: materials!.air,
    initial: initial.map((region) => ({ ...region, material: undefined })),
    scheme: { flux: "roe", integrator: "forward-euler", cfl: 0.75, fallback: false },
  });
  const mixed = await runCase(solver, "abgrall-helium-air", { ...scheme("first order"), "initial.1.material": "air" });
  return [atMost({ what: "rho, u and p", origin: "exact", measured: distanceBetween(mixed, single), limit: 1e-12 })];
}

async function strongShock(solver: Solver): Promise<Row[]> {
  const [p, u, rhoLeft, rhoRight, speed] = [7.403734559, 0.7307154319, 0.8287180057, 11.12540828, 1.110033349];
  const run = await runCase(solver, "abgrall-strong-shock", scheme("primitive"));
  const [contact, shock] = [0.5 + 0.1 * u, 0.5 + 0.1 * speed];
  const found = lastCrossing(run, "p", (p + 0.1) / 2);
  const foundSpeed = (found - 0.5) / 0.1;
  const published = (what: string, expected: number, measured: number): Row =>
    absolute({ what, origin: "published", expected, measured, tolerance: 0.01 });
  const interfaceAt = lastCrossing(run, "massFraction.driver", 0.5);
  return [
    ...plateauRows("left of the contact", run, 0.42, { rho: rhoLeft, u, p }, 1e-4),
    ...plateauRows("right of the contact", run, (contact + shock) / 2, { rho: rhoRight, u, p }, 1e-4),
    absolute({ what: "shock", origin: "exact", expected: shock, measured: found, tolerance: 2 / 5001 }),
    absolute({ what: "Y = 1/2", origin: "exact", expected: contact, measured: interfaceAt, tolerance: 4 / 5001 }),
    published("shock speed", 1.11, foundSpeed),
    published("shock Mach number", 7.97, (foundSpeed + 1) / Math.sqrt(0.07)),
    ...soundRows("at the end", run),
  ];
}

async function heliumAir(solver: Solver): Promise<Row[]> {
  const [p, u, rhoLeft, rhoRight, speed] = [2.957132946e6, 1402.140231, 4.712507268, 5.836438376, 1751.273387];
  const [left, right] = [0.5 + 1e-4 * (378 + u), 0.5 + 1e-4 * (u + speed)];
  const coarse = await runCase(solver, "abgrall-helium-air", scheme("characteristic"));
  const fine = await runCase(solver, "abgrall-helium-air", { ...scheme("characteristic"), "grid.cells": 800 });
  const conservative = await runCase(solver, "abgrall-helium-air", baseline("characteristic"));
  const undershoot = (run: Outcome): number => 1 - lowest(between(run, "rho", left, right)) / rhoLeft;
  return [
    ...plateauRows("101 cells", coarse, left, { u, p }, 0.015),
    ...plateauRows("101 cells", coarse, left, { rho: rhoLeft }, 0.04),
    ...plateauRows("800 cells, helium", fine, left, { rho: rhoLeft, u, p }, 5e-4),
    ...plateauRows("800 cells, air", fine, right, { rho: rhoRight, u, p }, 5e-4),
    atLeast({
      what: "density undershoot at the contact, conservative over quasi-conservative",
      origin: "published",
      measured: undershoot(conservative) / undershoot(coarse),
      limit: 1,
    }),
    ...soundRows("second order", coarse),
    ...soundRows("first order", await runCase(solver, "abgrall-helium-air", scheme("first order"))),
  ];
}

/** How far the pressure of a cell in an interface is from the mean of its neighbours'. */
function wiggle({ fields: { p, "fraction.air": air } }: Outcome): number {
  return highest(p.map((own, n) => (air[n] > 0.01 && air[n] < 0.99 ? Math.abs(own - (p[n - 1] + p[n + 1]) / 2) : 0)));
}

async function shockBubble(solver: Solver): Promise<Row[]> {
  const early = await runCase(solver, "abgrall-shock-bubble", { ...scheme("characteristic"), "time.end": 0.14 });
  const late = await runCase(solver, "abgrall-shock-bubble", scheme("characteristic"));
  const conservative = await runCase(solver, "abgrall-shock-bubble", baseline("characteristic"));
  const measured = wiggle(conservative) / wiggle(late);
  const transmitted = { expected: 0.4 + 3.874307 * (0.14 - 0.1039), measured: lastCrossing(early, "p", 1.15) };
  return [
    ...plateauRows("t = 0.14", early, 0.44, { p: 1.300686, u: 0.562393 }, 0.01),
    relative({ what: "transmitted shock at t = 0.14", origin: "exact", ...transmitted, tolerance: 0.01 }),
    atLeast({
      what: "pressure wiggles, conservative over quasi-conservative",
      origin: "published",
      measured,
      limit: 2,
    }),
    ...soundRows("t = 0.35", late),
  ];
}

export default {
  citation:
    "R. Abgrall, How to prevent pressure oscillations in multicomponent flow calculations: a quasi conservative approach, J. Comput. Phys. 125, 150 (1996)",
  options: [
    "formulation: quasi-conservative",
    "variables: primitive or characteristic",
    "integrator: midpoint (slopes recomputed) or muscl-hancock (slopes reused)",
  ],
  notes: [
    "Eq. 13 needs half the step, and eq. 14 has two wrong signs; as printed, neither keeps the pressure uniform.",
    "Volume fractions are advected in place of 1 / (gamma - 1), which is linear in them. For two gases that is the same scheme, without its 0 / 0 at equal gammas.",
    "The paper names no entropy fix, though one of its fans is transonic. We use that of Harten and Hyman.",
    "The domains, and the end times of the two tubes, are ours.",
  ],
  picture: { case: "abgrall-shock-bubble", overrides: scheme("characteristic") },
  checks: [
    { name: "a moving contact", quick: true, run: contact },
    { name: "one gas against Roe's scheme", quick: true, run: oneGas },
    { name: "the strong shock on 5001 cells", run: strongShock },
    { name: "helium against air", quick: true, run: heliumAir },
    { name: "a shock through helium", quick: true, run: shockBubble },
  ],
} satisfies Paper;
