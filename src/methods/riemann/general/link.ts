import type * as GeneralRiemann from "../../../../assembly/modules/general-riemann";
import { METHOD_SIZE, SOLVER_SCRATCH } from "../../../../assembly/riemann/general/records";
import type { Kernel, KernelFunction, Ptr, Workspace } from "../../../../bindings";
import { type EosFunctions, linkEos } from "../../eos/link";

export interface GeneralSolver {
  /** For a kernel that imports assembly/riemann/general/linked.ts. */
  settings: Record<"solveGeneralFans" | "sampleGeneralFans", KernelFunction>;
  kernel: Kernel<typeof GeneralRiemann>;
  /** Its own instance of the EOS module, which has one lane. */
  eos: EosFunctions;
  method: Ptr;
}

/** The exact solver for any two EOS records. */
export function linkGeneralSolver(space: Workspace): GeneralSolver {
  const eos = linkEos(space, { oneLane: true });
  const method = space.allocate(METHOD_SIZE);
  const solverScratch = space.perThread(SOLVER_SCRATCH);
  const kernel = space.link<typeof GeneralRiemann>("general-riemann", { ...eos, method, solverScratch });
  const settings = {
    solveGeneralFans: kernel.fn("solveGeneralFans"),
    sampleGeneralFans: kernel.fn("sampleGeneralFans"),
  };
  return { settings, kernel, eos, method };
}
