// Room for one Riemann problem in a kernel module without settings. Every fan of a runtime shares it, and brings its own
// numbers back when it is questioned.
import { type Ptr, ROW, type Runtime, Workspace } from "../../../bindings";

export interface Desk<Module> extends Record<"fan" | "sample" | "xi" | "history", Ptr> {
  space: Workspace;
  kernel: Module;
  heap: Float64Array;
  /** The records of the left material and the right one. */
  eos: Ptr[];
  /** Whose numbers are in `fan`. */
  occupant?: object;
}

const RECORD_ROOM = 8;
const desks = new WeakMap<Runtime, Map<string, Desk<unknown>>>();

export function deskOf<Module>(
  runtime: Runtime,
  module: string,
  fanRows: number,
  sampleRows = 0,
  historySize = 0,
): Desk<Module> {
  if (!desks.has(runtime)) desks.set(runtime, new Map());
  const open = desks.get(runtime)!;
  if (!open.has(module)) {
    const space = new Workspace(runtime);
    const sizes = [fanRows * ROW, sampleRows * ROW, ROW, historySize, RECORD_ROOM, RECORD_ROOM];
    const [fan, sample, xi, history, ...eos] = sizes.map((size) => space.allocate(size));
    const linked = space.link(module, {});
    space.open();
    const heap = space.doubles(0, space.bytesAllocated / 8);
    open.set(module, { space, kernel: linked.call, heap, fan, sample, xi, history, eos });
  }
  return open.get(module) as Desk<Module>;
}
