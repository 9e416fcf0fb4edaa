import type { KernelFunction } from "../../../bindings";
import { hasGravity } from "../../case/conditions";
import { InputError } from "../../case/errors";
import { AXES, type Case, type PrescribedBoundary, type State, type Value } from "../../case/types";
import { isBarotropic, materialsOf } from "../eos";

/**
 * How a model keeps its state on a grid. Slots 0 and 1 are scalars (density and energy, or their nearest kin), 2 to 4
 * are the momenta, and any others are the model's own. Unused momenta are counted but never touched.
 */
export interface Storage {
  /** How many of the three velocities are in use. */
  velocities: number;
  /** Slots that fluxes advance. They come first. */
  conservedSlots: number;
  /** All slots, with what `finish` keeps beside the conserved ones, such as costly primitive variables. */
  storedSlots: number;
  /** What `encode` gets for a state of the case, slot by slot. What is undefined arrives as NaN. */
  given(state: State): (Value | undefined)[];
  /** The slot of each field that `decode` writes. */
  fields: Record<string, number>;
  /** The stored slot of each total. */
  totals: Record<string, number>;
  /** The slot of a part of a total that is stored apart, as rest mass is from relativistic energy. */
  storedApart?: Record<string, number>;
  /** Stored slots that a wall across this axis reverses, besides the momentum along it. */
  oddSlots?(axis: number): number[];
}

/** The functions of assembly/models/hooks.ts. */
export type CellHooks = Record<"encode" | "decode" | "primitives" | "finish", KernelFunction>;

export const VELOCITY_NAMES = ["u", "v", "w"];

export function prescribedBoundaries(flow: Case): PrescribedBoundary[] {
  return AXES.flatMap((axis) => flow.boundaries[axis] ?? []).filter((side) => typeof side === "object");
}

/** Every state that the case gives, at the start or on a boundary. */
export function statesOf(flow: Case): State[] {
  return [...flow.initial, ...prescribedBoundaries(flow)];
}

/** The grid's dimension, or more if the case gives a velocity across it. */
export function velocityCount(flow: Case): number {
  const given = VELOCITY_NAMES.findLastIndex((name) => statesOf(flow).some((state) => (state[name] ?? 0) !== 0));
  return Math.max(flow.grid.cells.length, given + 1);
}

export function checkNoSwirl(flow: Case): void {
  if (flow.grid.geometry === "cartesian" || velocityCount(flow) === flow.grid.cells.length) return;
  const able = flow.grid.cells.length === 1 ? "u" : "u and v";
  throw new InputError(`${flow.grid.geometry} geometry has no swirl; give only ${able}`, ["grid", "geometry"]);
}

/** Whether gravity or curvature gives a stored slot a source. */
export function isForced(flow: Case, slot: number): boolean {
  if (slot === 1) return hasGravity(flow);
  return Boolean(flow.gravity?.[slot - 2]) || (slot === 2 && flow.grid.geometry !== "cartesian");
}

/** Of totals and their slots, those that neither gravity, curvature nor a barotropic EOS gives a source. */
export function unforcedTotals(flow: Case, totals: Record<string, number>): [string, number][] {
  const barotropic = materialsOf(flow).some(isBarotropic);
  return Object.entries(totals).filter(([, slot]) => !isForced(flow, slot) && !(barotropic && slot === 1));
}

/** A total, from an amount for each stored slot. */
export function totalOf({ totals, storedApart = {} }: Storage, name: string, amount: (slot: number) => number): number {
  return amount(totals[name]) + (name in storedApart ? amount(storedApart[name]) : 0);
}

/** Whether a saved array is a stored slot, with a value for each cell. A checkpoint keeps these box by box. */
export function isCellArray(name: string): boolean {
  return /^cells\d+$/.test(name);
}

/** The slots in use below `count`. */
export function slotsInUse(count: number, velocities: number): number[] {
  return Array.from({ length: count }, (_, slot) => slot).filter((slot) => slot < 2 + velocities || slot >= 5);
}

/** Names the slots of the velocities (or momenta) in use. */
export function vectorSlots(names: string[], velocities: number, first = 2): Record<string, number> {
  return Object.fromEntries(names.slice(0, velocities).map((name, axis) => [name, first + axis]));
}

export const MOMENTUM_NAMES = ["momentumX", "momentumY", "momentumZ"];

/** The table that kernels read as `parity[3 * slot + axis]`. */
export function parityTable(slots: number, oddSlots?: (axis: number) => number[]): number[] {
  return Array.from({ length: 3 * slots }, (_, n) => {
    const [slot, axis] = [Math.floor(n / 3), n % 3];
    return slot === 2 + axis || oddSlots?.(axis).includes(slot) ? -1 : 1;
  });
}
