// The run loop: takes a simulation to its end, and writes its folder on the way.
import type { ExactSolution } from "../../analysis/exact";
import type { Simulation } from "../../methods/simulation";
import { type OutputFolder, REPORT_FILE, SUMMARY_FILE } from "../output-folder";
import { jsonText } from "../print";
import { advance } from "./advance";
import { History, HISTORY_FILE } from "./history";
import { Report } from "./report";
import { exactAt } from "./yardstick";
import { isSnapshotFile, Snapshots } from "./snapshots";
import { summarise, type Summary } from "./summary";

/** How far the history and the collections on disk may lag behind a run. */
const SAVE_MILLISECONDS = 2000;

/** Whether a run of the case of this name may write such a file. */
export function isRunFile(name: string, file: string): boolean {
  return [SUMMARY_FILE, REPORT_FILE, HISTORY_FILE].includes(file) || isSnapshotFile(name, file);
}

/** A run that fails is written up like any other, from its last good state. */
export async function recordRun(
  simulation: Simulation,
  folder: OutputFolder,
  solution: ExactSolution | undefined,
): Promise<Summary> {
  const history = new History(simulation);
  const snapshots = new Snapshots(simulation, folder);
  const report = new Report(simulation);
  const initialTotals = simulation.totals();
  let savedAt = performance.now();

  const takeSnapshot = (): void => {
    history.record();
    if (snapshots.take()) report.remember();
  };
  const saveLists = (): void => {
    history.save(folder);
    snapshots.saveCollections();
    savedAt = performance.now();
  };

  takeSnapshot();
  const failure = await advance(simulation, simulation.case.name, {
    onStep: () => history.afterStep(),
    onSnapshot: takeSnapshot,
    onProgress: () => performance.now() - savedAt > SAVE_MILLISECONDS && saveLists(),
  });
  takeSnapshot();
  saveLists();

  // Self-similar solutions have no value at their first instant.
  const { exact, warnings } = exactAt(simulation.steps > 0 ? solution : undefined, simulation.time);
  const circumstances = { failure, exact, warnings, initialTotals, folder: folder.path, snapshots: snapshots.list };
  const summary = summarise(simulation, circumstances);
  folder.write(SUMMARY_FILE, jsonText(summary));
  folder.write(REPORT_FILE, report.page(summary, history, exact));
  return summary;
}
