// The board in shared memory on which the main thread posts a task, and from which every thread takes its items.
import type { Exports } from "./link";

/** Doubles at the start of the memory that the board takes. */
export const BOARD_SIZE = 64;
export const MAXIMUM_ARGUMENTS = 16;

// Indices into the board's integers; the busy ones have a cache line each.
const POSTED = 0;
const KERNEL = 1;
const EXPORT = 2;
const ITEMS = 3;
const ARGUMENT_COUNT = 4;
const FAILED = 5;
const NEXT_ITEM = 16;
const WORKING = 32;
const FIRST_ARGUMENT = BOARD_SIZE - MAXIMUM_ARGUMENTS;

/** About 0.1 ms: longer than the gap between two tasks of a step, so threads seldom fall asleep inside one. */
const SPINS = 20_000;

export class TaskBoard {
  private readonly ints: Int32Array;
  private readonly doubles: Float64Array;
  private readonly functions: Exports[string][][];

  constructor(
    buffer: ArrayBufferLike,
    private readonly kernels: Exports[],
  ) {
    this.ints = new Int32Array(buffer, 0, 2 * BOARD_SIZE);
    this.doubles = new Float64Array(buffer, 0, BOARD_SIZE);
    this.functions = kernels.map((kernel) => Object.values(kernel));
  }

  /** Main thread: has `workers` others and itself call the function for items 0 to `items - 1`, and waits for all. */
  run(kernel: number, name: string, items: number, args: number[], workers: number, canBlock: boolean): void {
    const { ints } = this;
    ints[KERNEL] = kernel;
    ints[EXPORT] = Object.keys(this.kernels[kernel]).indexOf(name);
    ints[ITEMS] = items;
    ints[ARGUMENT_COUNT] = args.length;
    ints[NEXT_ITEM] = 0;
    ints[WORKING] = workers;
    this.doubles.set(args, FIRST_ARGUMENT);
    Atomics.add(ints, POSTED, 1);
    Atomics.notify(ints, POSTED);
    try {
      this.takeItems();
    } finally {
      for (let working; (working = Atomics.load(ints, WORKING)) > 0;) this.awaitChange(WORKING, working, canBlock);
    }
    if (Atomics.exchange(ints, FAILED, 0)) throw new Error(`the kernel function ${name} failed on a worker thread`);
  }

  /** Worker: serves tasks until the thread is stopped. */
  serve(): never {
    for (let served = 0; ; served = (served + 1) | 0) {
      this.awaitChange(POSTED, served, true);
      try {
        this.takeItems();
      } catch {
        Atomics.store(this.ints, FAILED, 1);
      }
      if (Atomics.sub(this.ints, WORKING, 1) === 1) Atomics.notify(this.ints, WORKING);
    }
  }

  private takeItems(): void {
    const { ints } = this;
    const task = this.functions[ints[KERNEL]][ints[EXPORT]];
    const args = this.doubles.subarray(FIRST_ARGUMENT, FIRST_ARGUMENT + ints[ARGUMENT_COUNT]);
    for (let item; (item = Atomics.add(ints, NEXT_ITEM, 1)) < ints[ITEMS];) task(item, ...args);
  }

  private awaitChange(index: number, value: number, canBlock: boolean): void {
    for (let spins = 0; Atomics.load(this.ints, index) === value; spins++) {
      if (canBlock && spins > SPINS) Atomics.wait(this.ints, index, value);
    }
  }
}
