import { expose, type Remote, wrap } from "comlink";
import { Engine } from "./engine";

export interface Connection {
  engine: Remote<Engine>;
  /** Ends the engine, even in the middle of a step. */
  stop(): void;
}

const READY = "ready";
/** Known only while the script first runs. */
const SCRIPT = (globalThis.document?.currentScript as HTMLScriptElement | null | undefined)?.src ?? "";

export function serveEngine(): void {
  postMessage(READY);
  expose(new Engine());
}

function startWorker(): Promise<Worker> {
  return new Promise((resolve, reject) => {
    const worker = new Worker(SCRIPT);
    worker.addEventListener("message", () => resolve(worker), { once: true });
    worker.onerror = reject;
  });
}

/** An engine in a worker; or, where none can start, as on a page opened from a disk, on this thread. */
export async function connectEngine(): Promise<Connection> {
  try {
    const worker = await startWorker();
    return { engine: wrap<Engine>(worker), stop: () => worker.terminate() };
  } catch {
    const { port1, port2 } = new MessageChannel();
    expose(new Engine(), port1);
    return { engine: wrap<Engine>(port2), stop: () => port1.close() };
  }
}
