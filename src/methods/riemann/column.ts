// One Riemann problem at a time in a kernel module without settings, which keeps it in one column of a block of rows.
import { type Ptr, ROW, type Runtime, Workspace } from "../../../bindings";

interface Desk {
  kernel: unknown;
  heap: Float64Array;
  at: Ptr;
  occupant?: object;
}

const desks = new WeakMap<Runtime, Map<string, Desk>>();

function deskOf(runtime: Runtime, module: string, rows: number): Desk {
  const open = desks.get(runtime) ?? new Map<string, Desk>();
  desks.set(runtime, open);
  if (!open.has(module)) {
    const space = new Workspace(runtime);
    const at = space.allocate(rows * ROW);
    const linked = space.link(module, {});
    space.open();
    open.set(module, { kernel: linked.call, heap: space.doubles(at, rows * ROW), at });
  }
  return open.get(module)!;
}

/** Every fan of a runtime shares the block, and brings its own numbers back when it is questioned. */
export class Column<Module> {
  private readonly desk: Desk;
  private values: number[];

  constructor(runtime: Runtime, module: string, rows: number) {
    this.desk = deskOf(runtime, module, rows);
    this.values = new Array<number>(rows).fill(0);
  }

  get(row: number): number {
    return this.values[row / ROW];
  }

  set(row: number, value: number): void {
    this.values[row / ROW] = value;
    this.desk.occupant = undefined;
  }

  run<Result>(work: (kernel: Module, fan: Ptr) => Result): Result {
    const { desk, values } = this;
    if (desk.occupant !== this) values.forEach((value, row) => (desk.heap[row * ROW] = value));
    desk.occupant = this;
    const result = work(desk.kernel as Module, desk.at);
    for (let row = 0; row < values.length; row++) values[row] = desk.heap[row * ROW];
    return result;
  }
}
