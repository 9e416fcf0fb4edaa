import type { KoffiFunction } from "koffi";
import { meet, type Ranks } from "../../methods/ranks/ranks";
import type { MpiLibrary } from "./library";

/** There are other threads, but only this one calls MPI. */
const THREAD_FUNNELED = 1;
/** More than MPI_Status takes in any library. */
const STATUS_BYTES = 64;
const TAG = 0;
/** Naps lengthen as a wait goes on. */
const NAP_MILLISECONDS = { first: 0.05, longest: 1, growth: 1.5 };
const PARTING_MILLISECONDS = 200;

/** The arguments of each function, without "MPI_". H is a handle, and P any other pointer. */
const SIGNATURES = {
  Init_thread: "P, P, int, P",
  Comm_rank: "H, P",
  Comm_size: "H, P",
  Isend: "P, int, H, int, int, H, P",
  Irecv: "P, int, H, int, int, H, P",
  Iprobe: "int, int, H, P, P",
  Allreduce: "P, P, int, H, H, H",
  Iallreduce: "P, P, int, H, H, H, P",
  Bcast: "P, int, H, int, H",
  Ibcast: "P, int, H, int, H, P",
  Wait: "P, P",
  Test: "P, P, P",
  Finalize: "",
  Abort: "H, int",
};

/** All processes of an MPI job. Errors inside MPI end the job, by its default handler. */
export class MpiWorld implements Ranks {
  readonly rank: number;
  readonly count: number;
  /**
   * Sleep while waiting, where MPI would spin and so keep a core from the very rank that it waits for.
   * All ranks must set it alike, since a collective call matches only its own form.
   */
  naps = false;
  private readonly call: Record<keyof typeof SIGNATURES, KoffiFunction>;
  private readonly status = new Uint8Array(STATUS_BYTES);
  private readonly requests = [new BigUint64Array(1), new BigUint64Array(1)];
  private readonly answer = new Int32Array(1);
  private readonly pillow = new Int32Array(new SharedArrayBuffer(4));
  /** Keeps buffers from the garbage collector while MPI has their addresses. */
  private readonly inUse: unknown[] = [];

  constructor(private readonly mpi: MpiLibrary) {
    const functions = Object.entries(SIGNATURES).map(([name, types]) => [
      name,
      mpi.library.func(`int MPI_${name}(${types.replaceAll("H", mpi.handle).replaceAll("P", "void *")})`),
    ]);
    this.call = Object.fromEntries(functions);
    this.call.Init_thread(null, null, THREAD_FUNNELED, this.answer);
    [this.rank, this.count] = [this.call.Comm_rank, this.call.Comm_size].map((ask) => {
      ask(mpi.world, this.answer);
      return this.answer[0];
    });
  }

  exchange(sent: Uint8Array, to: number | undefined, received: Uint8Array, from: number | undefined): void {
    const { byte, world } = this.mpi;
    const [inward, outward] = this.requests;
    if (from !== undefined) this.call.Irecv(received, received.length, byte, from, TAG, world, inward);
    if (to !== undefined) this.call.Isend(sent, sent.length, byte, to, TAG, world, outward);
    this.inUse.push(sent, received);
    if (from !== undefined) this.waitFor(inward);
    if (to !== undefined) this.waitFor(outward);
    this.inUse.length = 0;
  }

  hasMessageFrom(rank: number): boolean {
    this.call.Iprobe(rank, TAG, this.mpi.world, this.answer, this.status);
    return this.answer[0] !== 0;
  }

  largest(values: number[]): number[] {
    return this.reduce(values, this.mpi.max);
  }

  sum(values: number[]): number[] {
    return this.reduce(values, this.mpi.sum);
  }

  broadcast(bytes: Uint8Array, from: number): void {
    this.collect(this.call.Bcast, this.call.Ibcast, bytes, bytes.length, this.mpi.byte, from);
  }

  /**
   * Collective. Over TCP, MPICH 4.0 with UCX closes a connection by a handshake, and answers no more once its own are
   * closed. A rank that helped the others to close, because it was still in an earlier call, would then wait for ever.
   */
  finish(): void {
    meet(this);
    if (this.count > 1) Atomics.wait(this.pillow, 0, 0, PARTING_MILLISECONDS);
    this.call.Finalize();
  }

  /** Ends every rank, whatever it is doing. */
  abort(status: number): void {
    this.call.Abort(this.mpi.world, status);
  }

  private reduce(values: number[], operation: unknown): number[] {
    if (values.length === 0) return values;
    const [own, results] = [Float64Array.from(values), new Float64Array(values.length)];
    this.collect(this.call.Allreduce, this.call.Iallreduce, own, results, own.length, this.mpi.double, operation);
    return Array.from(results);
  }

  private collect(blocking: KoffiFunction, starting: KoffiFunction, ...args: unknown[]): void {
    if (!this.naps) return void blocking(...args, this.mpi.world);
    this.inUse.push(args);
    starting(...args, this.mpi.world, this.requests[0]);
    this.waitFor(this.requests[0]);
    this.inUse.length = 0;
  }

  private waitFor(request: BigUint64Array): void {
    if (!this.naps) return void this.call.Wait(request, this.status);
    const { first, longest, growth } = NAP_MILLISECONDS;
    for (let nap = first; ; nap = Math.min(growth * nap, longest)) {
      this.call.Test(request, this.answer, this.status);
      if (this.answer[0]) return;
      Atomics.wait(this.pillow, 0, 0, nap);
    }
  }
}
