import { BY_VOLUME, NO_CORRECTION } from "../../../../assembly/models/mixture/records";
import { RIEMANN_SCRATCH } from "../../../../assembly/riemann/fan-rows";
import { ROW, type Settings, type Workspace } from "../../../../bindings";
import { AXES } from "../../../case/types";
import { functionsOf } from "../../kernel-functions";
import { eulerFluxes } from "../euler-fluxes";
import { BASIC_HOOKS, POINT_HOOKS } from "../hooks";
import { etaOf } from "../kinetic-flux";
import type { FiniteVolumeCase, FluxEntry, Hooks } from "../types";
import { hasHeats, type Plan, slotsOf } from "./plan";

/** How far the fractions of two sides may differ for the shock fix to act: if HLL keeps p uniform there, and if not. */
const SIMILAR = 0.01;
const IDENTICAL = 1e-13;

/** Their stages are not convex combinations of Euler steps. */
const UNBOUNDED = ["rk4", "midpoint"];

const VARIABLE_MAPS: Record<string, string[]> = {
  characteristic: ["findWaveBasis", "toMixtureWaves", "fromMixtureWaves"],
  conservative: ["findConservedBasis", "toConserved", "fromConserved"],
  "partial-densities": ["findDensityBasis", "toDensities", "fromDensities"],
};

export function linkMixture(
  space: Workspace,
  flow: FiniteVolumeCase,
  settings: Settings,
  plan: Plan,
  flux: FluxEntry,
): Hooks {
  const { scheme } = flow;
  const { components, closure, carried } = plan;
  const slots = slotsOf(plan);
  const block = settings.blockSize as number;
  const conservedSlopes = scheme.variables === "conservative";
  const shared = {
    ...settings,
    materials: components.length,
    materialTable: space.table(components.flatMap(({ g, pi, pInf, cv, R }) => [g, pi, pInf, cv, R])),
    closure,
    carried,
    densityRows: slots.densities,
    shareRow: slots.shares * ROW,
    gasRow: slots.gas * ROW,
    faceRow: slots.faces * ROW,
    hasLiquids: components.some(({ pi }) => pi !== 0),
    hasHeats: hasHeats(plan),
    scratch: space.perThread(3 * block),
  };
  const fluxes = space.link("mixture-fluxes", {
    ...shared,
    entropyFix: scheme.entropyFix === true,
    eta: etaOf(scheme),
    riemannScratch: space.perThread(RIEMANN_SCRATCH + block),
  });
  const kernel = space.link("mixture", {
    ...shared,
    gasFlux: fluxes.fn(flux.kernel),
    dampedFlux: fluxes.fn(eulerFluxes.hll.kernel),
    safeFlux: fluxes.fn(eulerFluxes.hllc.kernel),
    coupling: plan.coupling,
    frozenGamma: Boolean(plan.frozenGamma),
    weighsHeats: scheme.flux === "roe" || Boolean(plan.recovery),
    recovery: plan.recovery ?? NO_CORRECTION,
    sameComposition: closure === BY_VOLUME && !plan.byCellVelocity ? SIMILAR : IDENTICAL,
    hasStiffInterfaces: scheme.reconstruction !== "constant" && components.some(({ pi }) => pi !== components[0].pi),
    guardsFractions:
      scheme.fallback && flow.time.step === undefined && !plan.byCellVelocity && !UNBOUNDED.includes(scheme.integrator),
    byCellVelocity: Boolean(plan.byCellVelocity),
    edgeFluxes: Boolean(plan.edgeFluxes),
    conservedSlopes,
    oneSided: Boolean(plan.oneSided),
    gravity: space.table(AXES.map((_, axis) => flow.gravity?.[axis] ?? 0)),
  });
  const maps = VARIABLE_MAPS[scheme.variables] ?? VARIABLE_MAPS.characteristic;
  const [findBasis, toWaves, fromWaves] = maps.map((name) => kernel.fn(name));
  return {
    ...functionsOf(kernel, [...BASIC_HOOKS, ...POINT_HOOKS, "flux", "shockFlux", "lowFlux", "addSources"]),
    findBasis,
    toWaves,
    fromWaves,
  };
}
