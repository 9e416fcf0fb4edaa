import { FULL_STATE_SLOTS } from "../../../assembly/eos/state";
import type * as EosModule from "../../../assembly/modules/eos";
import { type Kernel, type KernelFunction, ROW, type Workspace } from "../../../bindings";
import { functionsOf } from "../kernel-functions";

const FUNCTIONS = [
  "describeStates",
  "pressure",
  "internalEnergy",
  "bulkModulus",
  "gruneisen",
  "admits",
  "temperature",
  "pressureAtTemperature",
  "isentropeDensity",
] as const;

export type EosFunctions = Record<(typeof FUNCTIONS)[number], KernelFunction>;

export function linkEosModule(space: Workspace, oneLane = false): Kernel<typeof EosModule> {
  return space.link("eos", { eosScratch: space.perThread(FULL_STATE_SLOTS * ROW) }, { oneLane });
}

/** The settings that a module with `// variant: general` needs. `oneLane` is for a module that is scalar too. */
export function linkEos(space: Workspace, { oneLane = false } = {}): EosFunctions {
  return functionsOf(linkEosModule(space, oneLane), FUNCTIONS);
}
