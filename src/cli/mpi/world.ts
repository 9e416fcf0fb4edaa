import type { KoffiFunction } from "koffi";
import type { Ranks } from "../../methods/ranks/ranks";
import type { MpiLibrary } from "./library";

/** There are other threads, but only this one calls MPI. */
const THREAD_FUNNELED = 1;
/** More than MPI_Status takes in any library. */
const STATUS_BYTES = 64;
const TAG = 0;

/** All processes of an MPI job. Errors inside MPI end the job, by its default handler. */
export class MpiWorld implements Ranks {
  readonly rank: number;
  readonly count: number;
  private readonly sendReceive: KoffiFunction;
  private readonly reduceAll: KoffiFunction;
  private readonly cast: KoffiFunction;
  private readonly status = new Uint8Array(STATUS_BYTES);

  constructor(private readonly mpi: MpiLibrary) {
    const answer = new Int32Array(1);
    this.declare("Init_thread(void *, void *, int, void *)")(null, null, THREAD_FUNNELED, answer);
    [this.rank, this.count] = ["rank", "size"].map((question) => {
      this.declare(`Comm_${question}(HANDLE, void *)`)(mpi.world, answer);
      return answer[0];
    });
    const message = "void *, int, HANDLE, int, int";
    this.sendReceive = this.declare(`Sendrecv(${message}, ${message}, HANDLE, void *)`);
    this.reduceAll = this.declare("Allreduce(void *, void *, int, HANDLE, HANDLE, HANDLE)");
    this.cast = this.declare("Bcast(void *, int, HANDLE, int, HANDLE)");
  }

  exchange(sent: Uint8Array, to: number | undefined, received: Uint8Array, from: number | undefined): void {
    const { byte, nobody, world } = this.mpi;
    const outward = [sent, sent.length, byte, to ?? nobody, TAG];
    const inward = [received, received.length, byte, from ?? nobody, TAG];
    this.sendReceive(...outward, ...inward, world, this.status);
  }

  largest(values: number[]): number[] {
    return this.reduce(values, this.mpi.max);
  }

  sum(values: number[]): number[] {
    return this.reduce(values, this.mpi.sum);
  }

  broadcast(bytes: Uint8Array, from: number): void {
    this.cast(bytes, bytes.length, this.mpi.byte, from, this.mpi.world);
  }

  /** Collective. */
  finish(): void {
    this.declare("Finalize()")();
  }

  /** Ends every rank, whatever it is doing. */
  abort(status: number): void {
    this.declare("Abort(HANDLE, int)")(this.mpi.world, status);
  }

  private reduce(values: number[], operation: unknown): number[] {
    if (values.length === 0) return values;
    const results = new Float64Array(values.length);
    this.reduceAll(Float64Array.from(values), results, values.length, this.mpi.double, operation, this.mpi.world);
    return Array.from(results);
  }

  private declare(signature: string): KoffiFunction {
    return this.mpi.library.func(`int MPI_${signature.replaceAll("HANDLE", this.mpi.handle)}`);
  }
}
