// Hands the points of a sweep to MPI ranks. The first deals them out between the steps of its own.
import { setTimeout as sleep } from "node:timers/promises";
import { type Ranks, receive, send } from "../../methods/ranks/ranks";
import type { Solver } from "../../solver";
import type { OnOutcome } from "./distribute";
import type { SweepPoint } from "./grid";
import { type Outcome, runPoint } from "./point";

const POLL_MILLISECONDS = 5;

/** Rank n begins with point n, and is answered with the index of its next whenever it reports. */
async function work(solver: Solver, points: SweepPoint[], ranks: Ranks): Promise<void> {
  for (let index = ranks.rank; index < points.length; index = receive(ranks, 0)) {
    const outcome = await runPoint(solver, points[index]);
    send(
      ranks,
      { ...outcome, measures: Object.entries(outcome.measures).map(([name, value]) => [name, String(value)]) },
      0,
    );
  }
}

/** Measures travel as text, since JSON has no NaN. */
function receiveOutcome(ranks: Ranks, from: number): Outcome {
  const { measures, ...rest } = receive<Omit<Outcome, "measures"> & { measures: string[][] }>(ranks, from);
  return { measures: Object.fromEntries(measures.map(([name, text]) => [name, Number(text)])), ...rest };
}

async function lead(solver: Solver, points: SweepPoint[], ranks: Ranks, report: OnOutcome): Promise<void> {
  let next = ranks.count;
  /** The point that each other rank is running. */
  const busy = new Map(points.slice(1, ranks.count).map((_, n) => [n + 1, n + 1]));
  async function deal(): Promise<void> {
    for (; busy.size > 0; await sleep(POLL_MILLISECONDS)) {
      for (const [rank, index] of busy) {
        if (!ranks.hasMessageFrom(rank)) continue;
        report(index, receiveOutcome(ranks, rank));
        if (next < points.length) busy.set(rank, next);
        else busy.delete(rank);
        send(ranks, next++, rank);
      }
    }
  }
  async function runOwn(): Promise<void> {
    for (let index = 0; index < points.length; index = next++) {
      report(index, await runPoint(solver, points[index]));
      // A short point may end without ever having let the dealing run.
      await sleep(0);
    }
  }
  await Promise.all([deal(), runOwn()]);
}

/** Collective. Each point runs whole on one rank, and is reported on the first. */
export function runPointsOnRanks(solver: Solver, points: SweepPoint[], ranks: Ranks, report: OnOutcome): Promise<void> {
  return ranks.rank === 0 ? lead(solver, points, ranks, report) : work(solver, points, ranks);
}
