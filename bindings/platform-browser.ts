import { type PackedKernels, packedReader } from "./packed-kernels";
import type { Platform, WorkerHandle } from "./platform";

/** Filled in by the bundler. */
declare const PACKED_KERNELS: PackedKernels;

const MOST_THREADS = 256;
/** Some browsers neither start a forbidden worker nor say so. */
const PROBE_MILLISECONDS = 5000;

const readKernel = packedReader(PACKED_KERNELS);
let probe: Promise<boolean> | undefined;

function startWorker(source: string, setup: unknown): WorkerHandle {
  const program = `onmessage = ({ data }) => (${source})(data, () => postMessage("ready"));
    onmessageerror = () => { throw new Error("its memory could not be shared"); };`;
  const address = URL.createObjectURL(new Blob([program], { type: "text/javascript" }));
  let worker: Worker | undefined;
  const ready = new Promise<void>((resolve, reject) => {
    worker = new Worker(address);
    worker.onmessage = () => resolve();
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error(`a worker thread did not start (${event.message || "no reason given"}); ask for threads: 1`));
    };
    worker.postMessage(setup);
  }).finally(() => URL.revokeObjectURL(address));
  return { ready, stop: () => worker?.terminate() };
}

/** Isolation is not enough: a content security policy may forbid workers, or a worker may be unable to start others. */
async function canShareMemory(): Promise<boolean> {
  if (!globalThis.crossOriginIsolated || typeof Worker === "undefined") return false;
  const worker = startWorker("(_, ready) => ready()", new SharedArrayBuffer(8));
  const started = await new Promise<boolean>((resolve) => {
    worker.ready.then(() => resolve(true)).catch(() => resolve(false));
    setTimeout(() => resolve(false), PROBE_MILLISECONDS);
  });
  worker.stop();
  return started;
}

export const platform: Platform = {
  // Until the probe has answered, which it has before any solver exists.
  maximumThreads: 1,
  cores: globalThis.navigator?.hardwareConcurrency || 1,
  canBlock: typeof document === "undefined",

  async openKernels() {
    if (await (probe ??= canShareMemory())) platform.maximumThreads = MOST_THREADS;
    return readKernel;
  },

  startWorker,
};
