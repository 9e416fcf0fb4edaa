// One rank of the mpi suite, which starts it under mpiexec. The first rank prints the timings as JSON.
import { Runtime, Workspace } from "../bindings";
import { inMpiJob } from "../src/cli/mpi";
import { createSolver, loadCase, type Simulation } from "../src/index";
import { Halo } from "../src/methods/cells/halo";
import { Layout } from "../src/methods/cells/layout";
import { formulationEuler } from "../src/methods/finite-volume/euler";
import type { FiniteVolumeCase } from "../src/methods/finite-volume/types";
import { Partition } from "../src/methods/ranks/partition";
import { meet, type Ranks } from "../src/methods/ranks/ranks";
import { wavyFlow } from "./flows";
import { median, ROUNDS } from "./race";

/** For one size of box, the seconds that a step takes, round by round. */
export interface StepTimings {
  box: number[];
  /** Each rank with a grid of its own, both at once. */
  independent: number[];
  /** One grid of two such boxes, cut across its last axis. */
  split: number[];
}

export interface Timings {
  steps: StepTimings[];
  /** Seconds for an exchange of one double, and for a reduction. */
  message: number;
  reduction: number;
  /** Seconds per byte of ghost cells to pack, exchange and unpack them, across the axis where that is dearest. */
  haloByte: number;
}

const CELL_UPDATES_PER_ROUND = 1.5e6;
const CALLS_PER_ROUND = 200;

/** Of the slower rank. */
async function secondsOf(ranks: Ranks, work: () => unknown): Promise<number> {
  meet(ranks);
  const started = performance.now();
  await work();
  return ranks.largest([(performance.now() - started) / 1000])[0];
}

async function secondsPerCall(ranks: Ranks, call: () => void): Promise<number> {
  const rounds: number[] = [];
  for (let round = 0; round <= ROUNDS; round++) {
    rounds.push(await secondsOf(ranks, () => Array.from({ length: CALLS_PER_ROUND }, call)));
  }
  return median(rounds.slice(1)) / CALLS_PER_ROUND;
}

async function simulate(cells: number[], ranks?: Ranks): Promise<Simulation> {
  const solver = await createSolver({ threads: 1 });
  if (ranks) solver.ranks = ranks;
  return solver.simulate(wavyFlow(cells));
}

async function timeSteps(ranks: Ranks, box: number[]): Promise<StepTimings> {
  const own = await simulate(box);
  const shared = await simulate(box.with(-1, 2 * box.at(-1)!), ranks);
  const steps = Math.ceil(CELL_UPDATES_PER_ROUND / own.field("rho").length);
  const timings: StepTimings = { box, independent: [], split: [] };
  // The first round only warms up the compilers.
  for (let round = 0; round <= ROUNDS; round++) {
    const independent = await secondsOf(ranks, () => own.run({ steps }));
    const split = await secondsOf(ranks, () => shared.run({ steps }));
    if (round === 0) continue;
    timings.independent.push(independent / steps);
    timings.split.push(split / steps);
  }
  for (const simulation of [own, shared]) simulation.dispose();
  return timings;
}

/** A 3D box's halo across x, whose rows are the shortest. */
async function timeHalo(ranks: Ranks, box: number[]): Promise<number> {
  const [ghosts, slots] = [2, [0, 1, 2, 3, 4]];
  const flow = loadCase(wavyFlow(box.with(0, 2 * box[0]))) as FiniteVolumeCase;
  const space = new Workspace(await Runtime.open());
  const layout = new Layout(space, flow, formulationEuler.shape(flow), ghosts, Partition.split(flow, ranks, ghosts));
  const [halo, state] = [new Halo(space, layout, slots), layout.allocateState()];
  space.open();
  const bytes = 2 * 8 * slots.length * ghosts * box[1] * box[2];
  return (await secondsPerCall(ranks, () => halo.exchangeCells(state, 0))) / bytes;
}

const timings = await inMpiJob(async (ranks): Promise<Timings> => {
  const boxes: number[][] = JSON.parse(process.argv[2]);
  const steps: StepTimings[] = [];
  for (const box of boxes) steps.push(await timeSteps(ranks, box));
  const [sent, received, other] = [new Uint8Array(8), new Uint8Array(8), 1 - ranks.rank];
  return {
    steps,
    message: await secondsPerCall(ranks, () => ranks.exchange(sent, other, received, other)),
    reduction: await secondsPerCall(ranks, () => ranks.largest([0, 0, 0])),
    haloByte: await timeHalo(ranks, boxes.at(-1)!),
  };
});
if (timings) console.log(JSON.stringify(timings));
