import { platform } from "#platform";
import { bufferOf, type Exports, type KernelLink, type LinkedSetting, linkKernels, type SharedHeap } from "./link";
import type { WorkerHandle } from "./platform";
import type { Runtime } from "./runtime";
import { BOARD_SIZE, MAXIMUM_ARGUMENTS, TaskBoard } from "./tasks";
import type { WorkerSetup } from "./worker";

/** An address in a workspace, counted in doubles. */
export type Ptr = number;
/** Scratch space whose address differs on each thread; `first` is the main thread's. */
export type PerThread = Extract<LinkedSetting, { stride: number }>;
/** One export of a linked kernel, to be run in parallel or given to another kernel as a setting. */
export type KernelFunction = Extract<LinkedSetting, { kernel: number }>;
/** The values of a kernel's `declare const` and `declare function` lines. Spare ones are ignored. */
export type Settings = Record<string, LinkedSetting>;

/** For a `declare function` that will not be called, or should do nothing. */
export const UNUSED: KernelFunction = { kernel: -1, name: "" };

const PAGE_BYTES = 65536;
const MAXIMUM_PAGES = 65536;
/** All that 32-bit WebAssembly can address. */
export const MEMORY_LIMIT = MAXIMUM_PAGES * PAGE_BYTES;

export class MemoryLimitError extends RangeError {
  readonly limit = MEMORY_LIMIT;

  constructor(readonly bytes: number) {
    super(
      `${(bytes / 2 ** 30).toPrecision(3)} GiB are needed, but one process can address ${MEMORY_LIMIT / 2 ** 30} GiB`,
    );
  }
}

export interface Kernel<Module = Exports> {
  /** The main thread's instance, once the workspace is open. */
  readonly call: Module;
  fn(name: string): KernelFunction;
}

/**
 * One memory, the kernels linked to it and the threads that run them. First allocate and link; then open() or start();
 * after that the layout is fixed, so views stay valid and nothing can allocate inside a step.
 */
export class Workspace {
  private size = BOARD_SIZE;
  private readonly links: KernelLink[] = [];
  private readonly fills: (() => void)[] = [];
  private workers: WorkerHandle[] = [];
  private live?: { heap: SharedHeap; buffer: ArrayBufferLike; kernels: Exports[]; board: TaskBoard };

  constructor(
    readonly runtime: Runtime,
    readonly threads = 1,
  ) {}

  /** Room for `count` doubles, zeroed and on a cache line of its own. */
  allocate(count: number): Ptr {
    if (this.live) throw new Error("a workspace cannot grow once it is open");
    const at = this.size;
    this.size += 8 * Math.ceil((count + 1) / 8);
    return at;
  }

  perThread(count: number): PerThread {
    const stride = 8 * Math.ceil(count / 8) + 16;
    return { first: this.allocate(stride * this.threads), stride };
  }

  /** A table that holds `values` when the workspace opens. */
  table(values: ArrayLike<number>): Ptr {
    const at = this.allocate(values.length);
    this.whenOpen(() => this.doubles(at, values.length).set(values));
    return at;
  }

  intTable(values: ArrayLike<number>): Ptr {
    const at = this.allocate(values.length / 2);
    this.whenOpen(() => this.ints(at, values.length).set(values));
    return at;
  }

  /** Runs `fill` as the workspace opens, after those given earlier. It may use views and call kernels. */
  whenOpen(fill: () => void): void {
    this.fills.push(fill);
  }

  /** Adds an instance of assembly/modules/`name`.ts. `oneLane` takes its scalar build, for a scalar module to call. */
  link<Module = Exports>(name: string, settings: Settings, { oneLane = false } = {}): Kernel<Module> {
    const kernel =
      this.links.push({ name, settings, code: this.runtime.code(name, settings, this.threads > 1, oneLane) }) - 1;
    const instance = (): Module => this.opened.kernels[kernel] as Module;
    return {
      get call() {
        return instance();
      },
      fn: (exported) => ({ kernel, name: exported }),
    };
  }

  get bytesAllocated(): number {
    return 8 * this.size;
  }

  /** Creates the memory and this thread's kernels. Enough for a workspace with one thread. */
  open(): void {
    if (this.bytesAllocated > MEMORY_LIMIT) throw new MemoryLimitError(this.bytesAllocated);
    const heap = this.createHeap(Math.ceil(this.bytesAllocated / PAGE_BYTES));
    const buffer = bufferOf(heap);
    const kernels = linkKernels(this.links, heap, 0);
    this.live = { heap, buffer, kernels, board: new TaskBoard(buffer, kernels) };
    for (const fill of this.fills.splice(0)) fill();
  }

  /** Opens the workspace and starts its other threads. */
  async start(): Promise<void> {
    this.open();
    const workers = Array.from({ length: this.threads - 1 }, (_, k) => {
      const setup: WorkerSetup = { links: this.links, heap: this.opened.heap, thread: k + 1 };
      return platform.startWorker(this.runtime.workerSource(), setup);
    });
    this.workers = workers;
    await Promise.all(workers.map((worker) => worker.ready));
  }

  /** Calls `fn(item, ...args)` for every item below `items`, on whichever thread is free, and waits for all. */
  parallel({ kernel, name }: KernelFunction, items: number, ...args: number[]): void {
    if (args.length > MAXIMUM_ARGUMENTS) throw new Error(`${name} has more than ${MAXIMUM_ARGUMENTS} arguments`);
    const { board, kernels } = this.opened;
    if (this.workers.length > 0 && items > 1)
      board.run(kernel, name, items, args, this.workers.length, platform.canBlock);
    else for (let item = 0; item < items; item++) kernels[kernel][name](item, ...args);
  }

  /** Calls a function once, on this thread. */
  call({ kernel, name }: KernelFunction, ...args: number[]): number {
    return this.opened.kernels[kernel][name](...args);
  }

  doubles(at: Ptr, count: number): Float64Array {
    return new Float64Array(this.opened.buffer, 8 * at, count);
  }

  ints(at: Ptr, count: number): Int32Array {
    return new Int32Array(this.opened.buffer, 8 * at, count);
  }

  bytes(at: Ptr, count: number): Uint8Array {
    return new Uint8Array(this.opened.buffer, 8 * at, count);
  }

  dispose(): void {
    for (const worker of this.workers.splice(0)) worker.stop();
    this.live = undefined;
  }

  private get opened(): NonNullable<Workspace["live"]> {
    if (!this.live) throw new Error("this workspace is not open, or has been disposed");
    return this.live;
  }

  private createHeap(pages: number): SharedHeap {
    const shared = this.threads > 1;
    if (this.runtime.backend !== "js") return new WebAssembly.Memory({ initial: pages, maximum: pages, shared });
    return shared ? new SharedArrayBuffer(pages * PAGE_BYTES) : new ArrayBuffer(pages * PAGE_BYTES);
  }
}
