import { existsSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { Platform } from "./platform";

/** Beside the bundle in the package; in build/ when the source is run directly. */
function kernelFolder(): URL {
  const packaged = new URL("./kernels/", import.meta.url);
  return existsSync(packaged) ? packaged : new URL("../build/kernels/", import.meta.url);
}

export const platform: Platform = {
  maximumThreads: 256,
  cores: availableParallelism(),
  canBlock: true,

  async openKernels() {
    const folder = kernelFolder();
    return (file) => new Uint8Array(readFileSync(new URL(file, folder)));
  },

  startWorker(source, setup) {
    const main = `import("node:worker_threads").then(({ parentPort, workerData }) =>
      (${source})(workerData, () => parentPort.postMessage("ready")));`;
    const worker = new Worker(main, { eval: true, workerData: setup, execArgv: [] });
    const ready = new Promise<void>((resolve, reject) => {
      worker.once("error", reject);
      worker.once("message", () => {
        // A forgotten dispose() must not keep the process alive.
        worker.unref();
        resolve();
      });
    });
    return { ready, stop: () => void worker.terminate() };
  },
};
