export type Backend = "simd" | "scalar" | "js";

export interface WorkerHandle {
  /** Settles once the worker has linked its kernels and waits for work. */
  ready: Promise<void>;
  stop(): void;
}

/** What differs between Node and browsers. `#platform` resolves to the right one. */
export interface Platform {
  /** How many threads can share memory here: 1 on a page without cross-origin isolation. */
  maximumThreads: number;
  cores: number;
  /** False on a page's main thread, which may spin but not sleep. */
  canBlock: boolean;
  /** Resolves to a reader of the files of build/kernels. */
  openKernels(): Promise<(file: string) => Uint8Array<ArrayBuffer>>;
  /** Starts a worker on `source`, a function expression, and calls that with `setup` and a callback for being ready. */
  startWorker(source: string, setup: unknown): WorkerHandle;
}
