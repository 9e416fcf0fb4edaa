import { groups, pairs, range } from "d3-array";
import type { Case } from "../../case/types";
import { colourMap, linePlot, type Series } from "../plot";
import { caseSection } from "./case";
import { facts, figures, page, section, table } from "./page";

type Value = number | string;
type Parameter = { key: string; values: Value[] };

export interface SweepRow {
  values: Record<string, Value>;
  measures: Record<string, number>;
  failure?: string;
}

export interface SweepReport {
  flow: Case;
  parameters: Parameter[];
  rows: SweepRow[];
  /** The measures for the table and the first plots. */
  shown: string[];
  warnings: string[];
}

/** More lines than this are drawn as a map, where the parameters allow it. */
const MOST_LINES = 6;
/** Positive values that span this factor get a logarithmic axis. */
const WIDE_SPAN = 30;

const isNumeric = ({ values }: Parameter): boolean => values.every((value) => typeof value === "number");
const shortKey = (key: string): string => key.replace(/^(constants|scheme)\./i, "");

function spansWidely(values: number[]): boolean {
  const finite = values.filter(Number.isFinite);
  return finite.length > 0 && Math.min(...finite) > 0 && Math.max(...finite) > WIDE_SPAN * Math.min(...finite);
}

/** The names of the measures that any row has, in their first order. */
export function measureNames(rows: Pick<SweepRow, "measures">[]): string[] {
  return [...new Set(rows.flatMap(({ measures }) => Object.keys(measures)))];
}

export function varies(rows: SweepRow[], name: string): boolean {
  return new Set(rows.map(({ measures }) => measures[name]).filter(Number.isFinite)).size > 1;
}

function mapOf(rows: SweepRow[], axes: Parameter[], name: string): string {
  const sorted = axes.map(({ values }) => (values as number[]).toSorted((a, b) => a - b));
  const values = new Float64Array(sorted[0].length * sorted[1].length).fill(NaN);
  for (const row of rows) {
    const [i, j] = axes.map(({ key }, axis) => sorted[axis].indexOf(row.values[key] as number));
    values[i + j * sorted[0].length] = row.measures[name] ?? NaN;
  }
  const edges = sorted.map((centres) => {
    const inner = pairs(centres, (a, b) => (a + b) / 2);
    return [2 * centres[0] - inner[0], ...inner, 2 * centres.at(-1)! - inner.at(-1)!];
  });
  const [x, y] = axes.map(({ key }) => ({ label: shortKey(key) }));
  return colourMap({
    title: name,
    x,
    y,
    edges,
    values,
    scale: spansWidely([...values]) ? "log" : "linear",
    aspect: "free",
  });
}

/** One measure against the first numeric parameter, with a line for each combination of the others; or a map. */
export function sweepPlot({ parameters, rows }: SweepReport, name: string): string {
  const varied = parameters.filter(({ values }) => values.length > 1);
  if (varied.length === 2 && varied.every(isNumeric) && varied[1].values.length > MOST_LINES) {
    return mapOf(rows, varied, name);
  }
  const along = varied.find(isNumeric) ?? varied[0] ?? parameters[0];
  const numeric = isNumeric(along);
  const place = ({ values }: SweepRow): number =>
    numeric ? (values[along.key] as number) : along.values.indexOf(values[along.key]) + 1;
  const labelOf = ({ values }: SweepRow): string =>
    varied.flatMap(({ key }) => (key === along.key ? [] : `${shortKey(key)} = ${values[key]}`)).join(", ");
  const series = groups(rows, labelOf).map(([label, members]): Series => {
    const sorted = members.toSorted((a, b) => place(a) - place(b));
    const y = sorted.map(({ measures }) => measures[name] ?? NaN);
    return { label, style: numeric ? "marked" : "points", x: sorted.map(place), y };
  });
  const words = along.values.map((value, n) => `${n + 1} ${value}`).join(", ");
  const x = numeric
    ? { label: shortKey(along.key), log: spansWidely(along.values as number[]) }
    : { label: `${shortKey(along.key)}: ${words}`, ticks: range(1, along.values.length + 1) };
  const log = spansWidely(rows.map(({ measures }) => measures[name]));
  return linePlot({ title: name, x, y: { label: "", log }, series });
}

/** The page of one case over a grid of parameters. */
export function sweepReport(study: SweepReport): string {
  const { flow, parameters, rows, shown, warnings } = study;
  const failures = rows.filter(({ failure }) => failure !== undefined).length;
  const others = measureNames(rows).filter((name) => !shown.includes(name) && varies(rows, name));
  const plots = (names: string[]): string[] => names.map((name) => sweepPlot(study, name));
  return page(
    { title: `Sweep of ${flow.name}`, about: flow.about, warnings },
    facts({ Model: flow.model, Points: rows.length, Failed: failures }),
    section("Results", figures(plots(shown))),
    section(
      "Points",
      table({
        columns: [...parameters.map(({ key }) => key), ...shown, ...(failures > 0 ? ["failure"] : [])],
        rows: rows.map(({ values, measures, failure = "" }) => [
          ...Object.values(values),
          ...shown.map((name) => measures[name]),
          ...(failures > 0 ? [failure] : []),
        ]),
      }),
    ),
    section("Other measures that vary", figures(plots(others))),
    caseSection(flow),
  );
}
