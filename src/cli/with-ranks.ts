import type { Command } from "commander";
import { ALONE, type Ranks } from "../methods/ranks/ranks";
import type { SharedOptions } from "./options";

export interface RankOptions extends SharedOptions {
  mpi?: boolean;
}

export function addMpiOption(command: Command, shared = "the grid"): Command {
  return command.option("--mpi", `share ${shared} among the processes that mpiexec or srun starts`);
}

/**
 * Runs `work` alone, or with `--mpi` on every rank, with the threads that one may use. Only the first rank gets the
 * result, and so speaks for the job.
 */
export async function withRanks<Result>(
  { mpi, threads }: RankOptions,
  work: (ranks: Ranks, threads?: number) => Promise<Result>,
): Promise<Result | undefined> {
  if (!mpi) return work(ALONE, threads);
  const { inMpiJob } = await import("./mpi");
  return inMpiJob((ranks, cores) => work(ranks, threads ?? cores));
}
