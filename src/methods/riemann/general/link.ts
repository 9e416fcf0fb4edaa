import type * as GeneralRiemann from "../../../../assembly/modules/general-riemann";
import { METHOD_SIZE, NESTED, SOLVER_SCRATCH } from "../../../../assembly/riemann/general/records";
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

/** The exact solver for any two EOS records. `nested` takes nested bisection in place of the secant iteration. */
export function linkGeneralSolver(space: Workspace, { nested = false } = {}): GeneralSolver {
  const eos = linkEos(space, { oneLane: true });
  const method = space.table(Array.from({ length: METHOD_SIZE }, (_, slot) => Number(slot === NESTED && nested)));
  const solverScratch = space.perThread(SOLVER_SCRATCH);
  const kernel = space.link<typeof GeneralRiemann>("general-riemann", { ...eos, method, solverScratch });
  const settings = {
    solveGeneralFans: kernel.fn("solveGeneralFans"),
    sampleGeneralFans: kernel.fn("sampleGeneralFans"),
  };
  return { settings, kernel, eos, method };
}
