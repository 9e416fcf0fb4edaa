import type { Ptr, Workspace } from "../../../bindings";
import { short } from "../../case/errors";
import type { Case, Eos, State } from "../../case/types";
import { fractionKinds, mixedEos } from "../composition";
import type { EosEntry, Point, StateFault } from "../types";
import { eosIsothermal, eosTait } from "./barotropic";
import { eosNobleAbel, eosVanDerWaals } from "./covolume";
import { eosHydrogen } from "./hydrogen";
import { eosJwl } from "./jwl";
import { eosMieGruneisen } from "./mie-gruneisen";
import { eosMathews, eosRyuChattopadhyay } from "./relativistic";
import { eosBarotropicPowerLaw, eosLinearBarotropic } from "./relativistic-barotropic";
import { eosIdeal, eosStiffened } from "./stiffened";
import { eosTabulated } from "./tabulated";
import { eosShallowWater } from "./shallow-water";

const entries: Record<string, EosEntry<never>> = {
  ideal: eosIdeal,
  stiffened: eosStiffened,
  "noble-abel": eosNobleAbel,
  "van-der-waals": eosVanDerWaals,
  jwl: eosJwl,
  "mie-gruneisen": eosMieGruneisen,
  tait: eosTait,
  isothermal: eosIsothermal,
  hydrogen: eosHydrogen,
  tabulated: eosTabulated,
  mathews: eosMathews,
  "ryu-chattopadhyay": eosRyuChattopadhyay,
  "shallow-water": eosShallowWater,
  "barotropic-power-law": eosBarotropicPowerLaw,
  "linear-barotropic": eosLinearBarotropic,
};

/** Each entry is only ever given parameters that its own schema has passed. */
export const equationsOfState = entries as Record<string, EosEntry>;

/** Puts the kernel's record of an EOS into a workspace. */
export function placeEos(space: Workspace, eos: Eos): Ptr {
  return space.table(equationsOfState[eos.type].record(eos, space));
}

export function vacuumPressure(eos: Eos): number {
  return equationsOfState[eos.type].vacuumPressure(eos);
}

export function isBarotropic(eos: Eos): boolean {
  return Boolean(equationsOfState[eos.type].barotropic);
}

export function hasTemperature(eos: Eos): boolean {
  return equationsOfState[eos.type].hasTemperature(eos);
}

/** Whether the closed forms of ideal and stiffened gases serve it. */
export function isStiffened({ type }: Eos): boolean {
  return type === "ideal" || type === "stiffened";
}

/** Whether rho c^2 / p is worth a field: it has a pole in a material that can reach p = 0. */
export function hasAdiabaticIndex(eos: Eos): boolean {
  const { barotropic, holdsTension } = equationsOfState[eos.type];
  return !barotropic && !holdsTension && vacuumPressure(eos) === 0;
}

/** For messages: "the jwl EOS, which covers ...". */
export function describeRange(eos: Eos): string {
  const range = equationsOfState[eos.type].range?.(eos) ?? "only states with a real sound speed";
  return `the ${eos.type} EOS, which covers ${range}`;
}

/** What the EOS tells of a state beyond the usual, such as its composition. */
export function ownFields(eos: Eos): string[] {
  return equationsOfState[eos.type].fields?.(eos) ?? [];
}

/** Every EOS of a case, in the order of its materials. */
export function materialsOf(flow: Pick<Case, "eos" | "materials">): Eos[] {
  return flow.eos ? [flow.eos] : Object.values(flow.materials ?? {});
}

export function eosOfState(flow: Pick<Case, "eos" | "materials">, state: State): Eos {
  const { material } = state;
  if (fractionKinds(state).length > 0) return mixedEos(flow, state);
  return material === undefined ? materialsOf(flow)[0] : flow.materials![material];
}

function mustExceed(variable: string, noun: string, value: number | undefined, bound: number): StateFault | undefined {
  if (value === undefined || (value > bound && value < Infinity)) return undefined;
  return {
    variable,
    problem: `the ${noun} ${variable} is ${short(value)}, but must be above ${short(bound)} and finite`,
  };
}

/** Checks whichever of density, pressure and temperature the state gives. */
export function checkThermodynamics(state: Point, eos: Eos): StateFault | undefined {
  return (
    mustExceed("rho", "density", state.rho, 0) ??
    mustExceed("p", "pressure", state.p, equationsOfState[eos.type].holdsTension ? -Infinity : vacuumPressure(eos)) ??
    mustExceed("T", "temperature", state.T, 0) ??
    equationsOfState[eos.type].checkState?.(eos, state)
  );
}

/** A state gives `rho`, and `p` or `T` unless its EOS is barotropic. */
export function checkThermodynamicVariables(given: string[], eos: Eos): StateFault | undefined {
  const [rho, p, T] = ["rho", "p", "T"].map((name) => given.includes(name));
  if (!rho) return { variable: "rho", problem: "the density rho is missing" };
  if (p && T) return { variable: "T", problem: "both p and T are given; keep one" };
  if (T && !hasTemperature(eos)) {
    return {
      variable: "T",
      problem: `T is given, but this ${eos.type} EOS has no temperature; give p, or the gas's cv or R`,
    };
  }
  if (!p && !T && !isBarotropic(eos)) return { variable: "p", problem: "the pressure p is missing" };
  return undefined;
}
