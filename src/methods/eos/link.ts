import { FULL_STATE_SLOTS } from "../../../assembly/eos/state";
import { type KernelFunction, ROW, type Workspace } from "../../../bindings";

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

/** The settings that a module with `// variant: general` needs. `oneLane` is for a module that is scalar too. */
export function linkEos(space: Workspace, { oneLane = false } = {}): EosFunctions {
  const kernel = space.link("eos", { eosScratch: space.perThread(FULL_STATE_SLOTS * ROW) }, { oneLane });
  return Object.fromEntries(FUNCTIONS.map((name) => [name, kernel.fn(name)])) as EosFunctions;
}
