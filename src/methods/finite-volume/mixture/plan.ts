// The slots of a mixture, from the few choices in which the formulations differ.
import * as record from "../../../../assembly/models/mixture/records";
import { MOMENTUM_NAMES, vectorSlots, VELOCITY_NAMES, velocityCount } from "../../cells/storage";
import { type Component, FRACTION_KINDS, type FractionKind, fractionKey, fractionOf } from "../../composition";
import type { FiniteVolumeCase, Shape } from "../types";
import { hasLiquid } from "./fluxes";

/** Each is a setting of assembly/models/mixture, and is documented there. */
export interface Plan {
  /** In the order of the kernels, whose last material takes what the others leave. */
  components: Component[];
  closure: number;
  carried: number;
  coupling: number;
  frozenGamma?: boolean;
  byCellVelocity?: boolean;
  edgeFluxes?: boolean;
  recovery?: number;
  oneSided?: boolean;
}

/** First slots, and how many partial densities are among the primitive variables. */
export interface Slots {
  densities: number;
  shares: number;
  /** After the primitive variables. */
  gas: number;
  /** After the conserved ones. */
  faces: number;
}

export function slotsOf({ components: { length: count }, closure, carried }: Plan): Slots {
  const densities = closure === record.BY_MASS ? 0 : carried;
  return {
    densities,
    shares: 5 + densities,
    gas: 5 + densities + (closure === record.BY_PRESSURE ? count : count - 1),
    faces: 5 + carried + (closure === record.BY_MASS ? 0 : count - 1),
  };
}

export function hasHeats({ components }: Pick<Plan, "components">): boolean {
  return components.every(({ cv }) => cv > 0);
}

/** How many rows the faces pass on to the sources. */
function passedRows({ components: { length: count }, closure, byCellVelocity, recovery }: Plan): number {
  if (closure === record.BY_VOLUME) return byCellVelocity ? 2 * (count - 1) : count;
  return recovery ? 2 : 0;
}

export function mixtureShape(flow: FiniteVolumeCase, plan: Plan): Shape {
  const { components, closure, carried } = plan;
  const velocities = velocityCount(flow);
  const slots = slotsOf(plan);
  const order = components.map(({ name }) => name);
  const listed = Object.keys(flow.materials!);
  const fractions = (kind: FractionKind, first: number): Record<string, number> =>
    Object.fromEntries(listed.map((name) => [fractionKey(kind, name), first + order.indexOf(name)]));
  const knowsMasses = carried === order.length || (hasHeats(plan) && !hasLiquid(flow));
  const ownMasses = listed.filter((name) => order.indexOf(name) < carried);
  const readsEdges = plan.byCellVelocity || (plan.edgeFluxes && flow.scheme.integrator === "midpoint");
  return {
    velocities,
    conservedSlots: slots.faces,
    storedSlots: slots.faces,
    primitiveSlots: slots.gas,
    // Blocks also need room for the rows of the gas, and a flux for its carriers.
    fluxSlots: Math.max(slots.faces + passedRows(plan), slots.gas + record.GAS_ROWS),
    hasSources: readsEdges || closure === record.BY_PRESSURE,
    hasFluxSources: passedRows(plan) > 0,
    derivesDensity: slots.densities === order.length,
    takesSlopes: closure === record.BY_VOLUME && !plan.edgeFluxes && !plan.byCellVelocity,
    mapsVariables: flow.scheme.variables !== "primitive",
    given: (state) => [
      ...[state.rho, state.p, state.u ?? 0, state.v ?? 0, state.w ?? 0, state.T],
      ...FRACTION_KINDS.flatMap((kind) => order.map((name) => fractionOf(state, kind, name))),
    ],
    fields: {
      rho: 0,
      ...vectorSlots(VELOCITY_NAMES, velocities),
      p: 1,
      e: record.FIELD_ENERGY,
      ...(knowsMasses && hasHeats(plan) && { T: record.FIELD_TEMPERATURE }),
      gamma: record.FIELD_GAMMA,
      ...fractions("fraction", record.FIELD_FRACTIONS),
      ...(knowsMasses && fractions("massFraction", record.FIELD_FRACTIONS + order.length)),
    },
    totals: {
      mass: 0,
      ...vectorSlots(MOMENTUM_NAMES, velocities),
      energy: 1,
      ...Object.fromEntries(ownMasses.map((name) => [`mass.${name}`, 5 + order.indexOf(name)])),
    },
  };
}
