// The run loop: takes a simulation to its end, and writes its folder on the way.
import type { ExactSolution } from "../../analysis/exact";
import type { Notes } from "../../methods/checkpoint/format";
import type { Simulation } from "../../methods/simulation";
import { nextSnapshotTime } from "../../methods/snapshots";
import { type OutputFolder, REPORT_FILE, SUMMARY_FILE } from "../output-folder";
import { jsonText } from "../print";
import { advance } from "./advance";
import { CheckpointClock } from "./checkpoint-clock";
import { CHECKPOINT_FILE, writeCheckpoint } from "./checkpoint-file";
import { History, HISTORY_FILE } from "./history";
import { Probes, PROBES_FILE } from "./probes";
import { Report, type SavedReport } from "./report";
import { signalNumbered, SignalWatch, type StopSignal } from "./signals";
import { exactAt } from "./yardstick";
import { isSnapshotFile, type Snapshot, Snapshots } from "./snapshots";
import { summarise, type Summary } from "./summary";

/** How far the history and the collections on disk may lag behind a run. */
const SAVE_MILLISECONDS = 2000;

/** What a run has recorded so far. It is part of the checkpoint's format: a new key must be optional. */
export interface RunRecord {
  history: History["rows"];
  snapshots: Snapshot[];
  report: SavedReport;
  initialTotals: Record<string, number>;
  timed: { steps: number; seconds: number };
}

/** Whether a run of the case of this name may write such a file. */
export function isRunFile(name: string, file: string): boolean {
  return (
    [SUMMARY_FILE, REPORT_FILE, HISTORY_FILE, PROBES_FILE, CHECKPOINT_FILE].includes(file) || isSnapshotFile(name, file)
  );
}

/** The totals at the start, for a simulation that may have been under way before its record began. */
function totalsLessInflow(simulation: Simulation): Record<string, number> {
  const inflow = simulation.inflow();
  const totals = Object.entries(simulation.totals());
  return Object.fromEntries(totals.map(([name, total]) => [name, total - (inflow[name] ?? 0)]));
}

/**
 * Collective. A run that fails is written up like any other, from its last good state. One that a signal stops takes no
 * snapshot or row of history for that, so that it resumes to the files of an unbroken run.
 */
export async function recordRun(
  simulation: Simulation,
  folder: OutputFolder,
  solution: ExactSolution | undefined,
  earlier?: Notes<RunRecord>,
): Promise<Summary> {
  const { case: flow, steps: firstStep } = simulation;
  const { ranks } = simulation.partition;
  const history = new History(simulation, earlier?.value.history);
  const snapshots = new Snapshots(simulation, folder, earlier?.value.snapshots);
  const probes = new Probes(simulation, earlier?.arrays);
  const report = new Report(simulation);
  if (earlier) report.restore({ value: earlier.value.report, arrays: earlier.arrays });
  const initialTotals = earlier?.value.initialTotals ?? totalsLessInflow(simulation);
  const clock = new CheckpointClock(simulation);
  const signals = new SignalWatch();
  const stop = new AbortController();
  let savedAt = performance.now();
  let snapshotTime = nextSnapshotTime(flow, simulation.time);

  const timed = (): RunRecord["timed"] => ({
    steps: (earlier?.value.timed.steps ?? 0) + simulation.steps - firstStep,
    seconds: (earlier?.value.timed.seconds ?? 0) + simulation.seconds,
  });
  const takeSnapshot = (): void => {
    history.record();
    probes.record();
    if (snapshots.take()) report.remember();
    snapshotTime = nextSnapshotTime(flow, simulation.time);
  };
  const saveLists = (): void => {
    savedAt = performance.now();
    if (ranks.rank !== 0) return;
    history.save(folder);
    probes.save(folder);
    snapshots.saveCollections();
  };
  const saveCheckpoint = (): void => {
    const { value, arrays } = report.save();
    const record = { history: history.rows, snapshots: snapshots.list, report: value, initialTotals, timed: timed() };
    writeCheckpoint(simulation, folder, {
      value: record satisfies RunRecord,
      arrays: { ...arrays, ...probes.arrays() },
    });
    clock.reset();
  };
  const afterStep = (): void => {
    history.afterStep();
    probes.afterStep();
    if (simulation.time === snapshotTime) takeSnapshot();
    if (simulation.time >= flow.time.end) return;
    const [signal, due] = ranks.largest([signals.caught, Number(clock.due)]);
    if (signal) stop.abort(signalNumbered(signal));
    else if (due) saveCheckpoint();
  };

  if (!earlier) takeSnapshot();
  const failure = await advance(simulation, flow.name, {
    onStep: afterStep,
    onProgress: () => performance.now() - savedAt > SAVE_MILLISECONDS && saveLists(),
    signal: stop.signal,
  });
  const signal = stop.signal.reason as StopSignal | undefined;
  if (!signal) takeSnapshot();
  saveLists();
  if (!failure) saveCheckpoint();

  // Self-similar solutions have no value at their first instant.
  const { exact, warnings } = exactAt(simulation.steps > 0 ? solution : undefined, simulation.time);
  if (signal) warnings.push(`${signal} stopped this run before its end; hugoniot resume continues it`);
  const files = { folder: folder.path, snapshots: snapshots.list };
  const summary = summarise(simulation, { failure, signal, timed: timed(), exact, warnings, initialTotals, ...files });
  if (ranks.rank === 0) folder.write(SUMMARY_FILE, jsonText(summary));
  const page = report.page(summary, history, probes, exact);
  if (page) folder.write(REPORT_FILE, page);
  signals.release();
  return summary;
}
