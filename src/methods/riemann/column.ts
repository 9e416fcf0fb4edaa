import { type Ptr, ROW, type Runtime } from "../../../bindings";
import { type Desk, deskOf } from "./desk";

/** One problem's numbers: the first column of a desk's rows. */
export class Column<Module> {
  private readonly desk: Desk<Module>;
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
    if (desk.occupant !== this) values.forEach((value, row) => (desk.heap[desk.fan + row * ROW] = value));
    desk.occupant = this;
    const result = work(desk.kernel, desk.fan);
    for (let row = 0; row < values.length; row++) values[row] = desk.heap[desk.fan + row * ROW];
    return result;
  }
}
