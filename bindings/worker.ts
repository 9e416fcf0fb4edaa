// A worker thread's whole program. The build bundles it into build/kernels/worker.js.
import { bufferOf, type KernelLink, linkKernels, type SharedHeap } from "./link";
import { TaskBoard } from "./tasks";

export interface WorkerSetup {
  links: KernelLink[];
  heap: SharedHeap;
  thread: number;
}

export function work({ links, heap, thread }: WorkerSetup, ready: () => void): never {
  const board = new TaskBoard(bufferOf(heap), linkKernels(links, heap, thread));
  ready();
  return board.serve();
}
