import * as record from "../../../assembly/models/relativistic/records";
import type * as Kernels from "../../../assembly/modules/recovery";
import { BRENT_SIZE } from "../../../assembly/roots/brent-record";
import { type Kernel, type Ptr, type Runtime, Workspace } from "../../../bindings";
import type { Eos } from "../../case/types";
import { equationsOfState } from "../eos";

/** The most states that a kernel gets at once. Not a power of two, so that the slots fall on different cache sets. */
export const BATCH_SIZE = 1000;
const EOS_RECORD_SIZE = 16;

/** A recovery kernel, and room for one batch of states in the slots of assembly/models/relativistic/records.ts. */
export class RecoveryBatch<Module = typeof Kernels> {
  readonly cells: Ptr;
  readonly slots: Float64Array[];
  private readonly space: Workspace;
  private readonly eos: Ptr;
  private readonly kernel: Kernel<Module>;

  constructor(runtime: Runtime, module = "recovery") {
    const space = (this.space = new Workspace(runtime));
    this.cells = space.allocate(record.BATCH_SLOTS * BATCH_SIZE);
    this.eos = space.allocate(EOS_RECORD_SIZE);
    const scratch = { work: space.allocate(record.RECOVERY_SIZE), bracket: space.allocate(BRENT_SIZE) };
    this.kernel = space.link<Module>(module, { eos: this.eos, ...scratch });
    space.open();
    this.slots = Array.from({ length: record.BATCH_SLOTS }, (_, n) =>
      space.doubles(this.cells + n * BATCH_SIZE, BATCH_SIZE),
    );
  }

  get call(): Module {
    return this.kernel.call;
  }

  useEos(eos: Eos): void {
    this.space.doubles(this.eos, EOS_RECORD_SIZE).set(equationsOfState[eos.type].record(eos, this.space));
  }
}
