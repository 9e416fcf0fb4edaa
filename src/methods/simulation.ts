import type { Backend } from "../../bindings";
import { InputError, short } from "../case/errors";
import type { Mesh } from "../case/mesh";
import type { Case } from "../case/types";
import { checkpointBytes } from "./checkpoint/write";
import type { Characteristics } from "./glimm/bands";
import { commonError } from "./ranks/agreement";
import { Partition } from "./ranks/partition";
import { nextSnapshotTime } from "./snapshots";
import type { Stepper } from "./types";

export interface Progress {
  time: number;
  steps: number;
  /** How much of this call to `run` is done, from 0 to 1. */
  fraction: number;
}

export interface RunOptions {
  /** Stop at exactly this time. The default is the case's end, or no limit if that is past and `steps` is given. */
  until?: number;
  /** Stop after this many steps from now. */
  steps?: number;
  /** Called some tens of times a second, and when the run ends. */
  onProgress?: (progress: Progress) => void;
  /** Called after every step. */
  onStep?: () => void;
  /** Called, and awaited, on reaching each time at which the case wants a snapshot. */
  onSnapshot?: () => void | Promise<void>;
  /** Aborting makes `run` reject with the signal's reason, after a whole step. */
  signal?: AbortSignal;
}

/** The state of a simulation, without its case. */
export interface SavedState {
  time: number;
  steps: number;
  arrays: Record<string, Float64Array>;
}

/** How long a run keeps its thread before it lets timers, signals and the page have a turn. */
const SLICE_MILLISECONDS = 25;

/** A step may be stretched by this share to land on a target, so that round-off leaves no sliver of a step. */
const STRETCH = 1e-9;

function letOthersRun(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === "function") return void setImmediate(resolve);
    // Browsers delay nested timers by 4 ms, but not messages.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

/** One case being solved by one method. */
export class Simulation {
  readonly case: Case;
  readonly mesh: Mesh;
  readonly threads: number;
  readonly fieldNames: readonly string[];
  /** @internal Where ranks share the grid, `mesh` and `field` cover this one's box, and the totals are collective. */
  readonly partition: Partition;
  private clock: { time: number; steps: number };
  private milliseconds = 0;
  private running = false;
  private live?: Stepper;

  /** @internal Use `solver.simulate`. */
  constructor(
    flow: Case,
    stepper: Stepper,
    readonly backend: Backend,
    private readonly onDispose?: () => void,
  ) {
    this.case = flow;
    this.live = stepper;
    this.mesh = stepper.mesh;
    this.threads = stepper.threads;
    this.fieldNames = stepper.fieldNames;
    this.partition = stepper.partition ?? Partition.whole(flow.grid);
    this.clock = { time: flow.time.start, steps: 0 };
  }

  get time(): number {
    return this.clock.time;
  }

  get steps(): number {
    return this.clock.steps;
  }

  /** Wall-clock seconds spent inside steps. */
  get seconds(): number {
    return this.milliseconds / 1000;
  }

  async run({ until, steps, onProgress, onStep, onSnapshot, signal }: RunOptions = {}): Promise<void> {
    const { end } = this.case.time;
    const stop = until ?? (steps !== undefined && this.time >= end ? Infinity : end);
    if (until !== undefined && !(Number.isFinite(until) && until >= this.time)) {
      throw new InputError(`until is ${until}, but must be a time no earlier than the present, ${this.time}`);
    }
    if (steps !== undefined && !(Number.isInteger(steps) && steps >= 0)) {
      throw new InputError(`steps is ${steps}, but must be a whole number, 0 or more`);
    }
    if (this.running) throw new Error("this simulation is running already; await that run first");
    signal?.throwIfAborted();

    const from = { ...this.clock };
    const lastStep = from.steps + (steps ?? Infinity);
    const report = (): void => {
      const shares = [
        (this.time - from.time) / (stop - from.time),
        (this.steps - from.steps) / (lastStep - from.steps),
      ];
      onProgress?.({ ...this.clock, fraction: Math.max(...shares.map((share) => (Number.isNaN(share) ? 1 : share))) });
    };
    this.running = true;
    try {
      let sliceStart = performance.now();
      while (this.time < stop && this.steps < lastStep) {
        const snapshotTime = nextSnapshotTime(this.case, this.time);
        this.stepTowards(Math.min(stop, snapshotTime));
        onStep?.();
        if (this.time === snapshotTime) await onSnapshot?.();
        if (performance.now() - sliceStart > SLICE_MILLISECONDS) {
          report();
          await letOthersRun();
          sliceStart = performance.now();
        }
        signal?.throwIfAborted();
      }
      report();
    } finally {
      this.running = false;
    }
  }

  /** A copy of one of `fieldNames`, x fastest, without ghost cells. */
  field(name: string): Float64Array {
    if (!this.fieldNames.includes(name)) {
      throw new InputError(`there is no field "${name}"; this simulation has ${this.fieldNames.join(", ")}`);
    }
    return this.stepper.field(name, this.time);
  }

  /** @internal For each cell, the value of each of `fieldNames`. */
  valuesAt(cells: number[][]): number[][] {
    const whole: Record<string, Float64Array> = {};
    return cells.map((cell) => {
      const point = this.stepper.pointAt?.(cell);
      const index = cell.reduceRight((outer, at, axis) => outer * this.mesh.cells[axis] + at, 0);
      return this.fieldNames.map((name) => point?.[name] ?? (whole[name] ??= this.field(name))[index]);
    });
  }

  /** Integrals over the domain: mass, energy, momentumX and so on. */
  totals(): Record<string, number> {
    return this.stepper.totals();
  }

  /** How much of each total has come in through the boundaries, where the method keeps account of it. */
  inflow(): Record<string, number> {
    return this.stepper.inflow?.() ?? {};
  }

  /** @internal Whether the method keeps account of inflow, even if no total of this flow is conserved. */
  get booksInflow(): boolean {
    return this.stepper.inflow !== undefined;
  }

  /** The method's own counts and measures, such as `fallbackFaces`. */
  diagnostics(): Record<string, number> {
    return this.stepper.diagnostics?.() ?? {};
  }

  warnings(): string[] {
    return this.stepper.warnings?.() ?? [];
  }

  /** Material interfaces and the like: lists of points with one number per axis. */
  curves(): number[][][] {
    return this.stepper.curves?.() ?? [];
  }

  /** The characteristic curves so far and the band test for shocks, where the method traces them. */
  characteristics(): Characteristics | undefined {
    return this.stepper.characteristics?.();
  }

  /** The case and the present state as bytes, from which `solver.resume` continues to the same bits. */
  checkpoint(): Uint8Array {
    return checkpointBytes(this);
  }

  /** @internal */
  save(): SavedState {
    return { ...this.clock, arrays: this.stepper.save() };
  }

  /** @internal */
  restore({ time, steps, arrays }: SavedState): void {
    this.stepper.restore(arrays);
    this.clock = { time, steps };
  }

  /** Frees the memory and stops the threads. */
  dispose(): void {
    this.live?.dispose();
    this.live = undefined;
    this.onDispose?.();
  }

  private get stepper(): Stepper {
    if (!this.live) throw new Error("this simulation has been disposed");
    return this.live;
  }

  private stepTowards(target: number): void {
    const started = performance.now();
    const { time } = this;
    const wanted = this.case.time.step ?? this.stepper.stableStep(time);
    const remaining = target - time;
    const taken = this.stepper.advance(time, remaining <= wanted * (1 + STRETCH) ? remaining : wanted);
    const reached = taken === remaining ? target : Math.min(time + taken, target);
    if (!(reached > time))
      throw commonError(new Error(`the time step, ${short(taken)}, no longer advances t = ${time}`));
    this.clock = { time: reached, steps: this.steps + 1 };
    this.milliseconds += performance.now() - started;
  }
}
