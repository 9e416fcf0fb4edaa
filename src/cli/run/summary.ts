import type { Backend } from "../../../bindings";
import { type BlowUpCriteria, blowUpCriteria } from "../../analysis/blow-up";
import { type ErrorNorms, measureErrors } from "../../analysis/errors";
import { driftSince } from "../../analysis/state";
import { short } from "../../case/errors";
import { cellCount } from "../../case/mesh";
import type { Case } from "../../case/types";
import { gridText, schemeText } from "../../io/report/case";
import { machineText } from "../../io/report/run";
import { textTable } from "../../io/text-table";
import { latestBands, type LatestBands } from "../../methods/glimm/bands";
import type { Simulation } from "../../methods/simulation";
import { scientific } from "../print";
import type { Failure } from "./advance";
import type { StopSignal } from "./signals";
import type { Yardstick } from "./yardstick";
import type { Snapshot } from "./snapshots";

/** summary.json. docs/output.md describes each key. */
export interface Summary {
  status: "finished" | "failed" | "interrupted";
  failure?: Failure;
  signal?: StopSignal;
  case: Case;
  steps: number;
  time: number;
  backend: Backend;
  threads: number;
  ranks: number;
  seconds: number;
  cellUpdatesPerSecond: number;
  exact?: string;
  errors: Record<string, ErrorNorms>;
  fallbacks: Record<string, number>;
  diagnostics: Record<string, number>;
  characteristics?: LatestBands;
  blowUp?: BlowUpCriteria;
  totals: Record<string, number>;
  drift: Record<string, number>;
  warnings: string[];
  folder: string;
  snapshots: Snapshot[];
}

interface Circumstances extends Yardstick, Pick<Summary, "failure" | "signal" | "folder" | "snapshots"> {
  /** The steps that were timed, over all sittings of a run, and their seconds. */
  timed: { steps: number; seconds: number };
  initialTotals: Record<string, number>;
}

export function summarise(simulation: Simulation, circumstances: Circumstances): Summary {
  const { failure, signal, timed, exact, warnings, initialTotals, folder, snapshots } = circumstances;
  const { steps, time, backend, threads } = simulation;
  const { ranks } = simulation.partition;
  const cells = cellCount(ranks.count > 1 ? simulation.case.grid : simulation.mesh);
  const diagnostics = simulation.diagnostics();
  const characteristics = simulation.characteristics();
  return {
    status: failure ? "failed" : signal ? "interrupted" : "finished",
    failure,
    signal,
    case: simulation.case,
    steps,
    time,
    backend,
    threads,
    ranks: ranks.count,
    seconds: timed.seconds,
    cellUpdatesPerSecond: timed.steps === 0 ? 0 : (cells * timed.steps) / timed.seconds,
    exact: exact?.name,
    errors: exact ? measureErrors(simulation, exact, ranks) : {},
    fallbacks: Object.fromEntries(Object.entries(diagnostics).filter(([name]) => /fallback/i.test(name))),
    diagnostics,
    characteristics: characteristics && latestBands(characteristics),
    blowUp: blowUpCriteria(simulation.case),
    totals: simulation.totals(),
    drift: driftSince(initialTotals, simulation),
    warnings: [...simulation.warnings(), ...warnings],
    folder,
    snapshots,
  };
}

/** Each drift as a share of its total. Momenta and the like are left out, because their totals may cancel to nothing. */
export function relativeDrift({ drift, totals }: Summary): Record<string, number> {
  const names = Object.keys(drift).filter((name) => /mass|energy/i.test(name) && totals[name] !== 0);
  return Object.fromEntries(names.map((name) => [name, drift[name] / Math.abs(totals[name])]));
}

function verdictText({ verdict, families }: LatestBands): string {
  const found = families.filter((family) => family.verdict === verdict && verdict !== "none");
  const bands = found.map(({ name, curves, position }) => `${curves} ${name} curves at x = ${short(position!)}`);
  return found.length > 0 ? `${verdict}: ${bands.join(", ")}` : "no shock";
}

export function describeSummary(summary: Summary): (string | false)[] {
  const { case: flow, steps, time, seconds, cellUpdatesPerSecond } = summary;
  const errors = Object.entries(summary.errors)
    .filter(([name, { Linf }]) => name === "rho" || Linf !== 0)
    .map(([name, { L1, L2, Linf }]) => [name, ...[L1, L2, Linf].map(scientific)]);
  const listed = (values: Record<string, number>, format: (value: number) => string): string =>
    Object.entries(values)
      .flatMap(([name, value]) => (value === 0 ? [] : `${name} ${format(value)}`))
      .join(", ") || "none";
  const speed = `${Number((cellUpdatesPerSecond / 1e6).toPrecision(3))} million cell updates per second`;
  return [
    textTable([
      ["case", `${flow.name}: ${flow.model}, ${gridText(flow.grid.cells)} cells`],
      ["scheme", schemeText(flow)],
      [summary.status, `t = ${short(time)} after ${steps} steps, in ${Number(seconds.toPrecision(3))} s`],
      ["speed", `${speed} (${machineText(summary)})`],
      ["relative drift", listed(relativeDrift(summary), (value) => value.toExponential(1))],
      ["fallbacks", listed(summary.fallbacks, String)],
      ...(summary.characteristics ? [["band test", verdictText(summary.characteristics)]] : []),
    ]),
    errors.length > 0 &&
      `Error against the exact solution (${summary.exact}):\n${textTable([["", "L1", "L2", "Linf"], ...errors], "  ")}`,
  ];
}
