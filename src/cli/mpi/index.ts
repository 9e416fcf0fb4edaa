import { setTimeout as sleep } from "node:timers/promises";
import { isAgreed } from "../../methods/ranks/agreement";
import type { Ranks } from "../../methods/ranks/ranks";
import { reportFailure } from "../failure";
import { coresPerRank } from "./cores";
import { checkLauncher, loadMpi } from "./library";
import { MpiWorld } from "./world";

/** A launcher drops what it has not yet passed on when a job is aborted. */
const FLUSH_MILLISECONDS = 200;

/**
 * Runs `work` as one rank of an MPI job. An error that all ranks share is thrown on the first alone, so that it is told
 * once. Any other is told by its rank, which then aborts the job.
 */
export async function inMpiJob<Result>(
  work: (ranks: Ranks, cores: number) => Promise<Result>,
): Promise<Result | undefined> {
  const library = loadMpi();
  const world = new MpiWorld(library);
  let result: Result | undefined;
  try {
    checkLauncher(library, world.count);
    const cores = coresPerRank(world);
    world.naps = world.largest([Number(cores < 1)])[0] > 0;
    result = await work(world, Math.max(1, Math.floor(cores)));
  } catch (error) {
    if (!isAgreed(world, error)) {
      const status = reportFailure(error, `rank ${world.rank}: `);
      await sleep(FLUSH_MILLISECONDS);
      world.abort(status);
    }
    world.finish();
    if (world.rank === 0) throw error;
    return undefined;
  }
  world.finish();
  return world.rank === 0 ? result : undefined;
}
