import type { BlowUpCriteria } from "../../analysis/blow-up";
import type { ErrorNorms } from "../../analysis/errors";
import type { Mesh } from "../../case/mesh";
import type { Case } from "../../case/types";
import type { Characteristics } from "../../methods/glimm/bands";
import type { Content } from "../markup";
import { colourScale, linePlot } from "../plot";
import { formatError, formatNumber } from "../plot/numbers";
import { caseSection, gridText, schemeText } from "./case";
import { evolutionFigures, type Snapshot } from "./evolution";
import { axisNames, fieldsNamed, fieldTitle, leadingField, varyingFields, type Fields } from "./fields";
import { facts, figures, page, paragraph, section, tables } from "./page";
import { planeMap, planesOf, schlierenMap, sharedScale } from "./planes";
import { overlaysOf, probeFigures, type ProbeSeries } from "./probes";
import { exactLayer, profileFigures, type Layer, type Overlays, type Profile } from "./profiles";
import { blowUpTable, characteristicFigures } from "./singularities";

export interface ReportSummary {
  steps: number;
  time: number;
  backend: string;
  threads: number;
  ranks?: number;
  seconds: number;
  cellUpdatesPerSecond: number;
  errors?: Record<string, ErrorNorms>;
  diagnostics?: Record<string, number>;
  /** For each total, the relative change that the boundaries do not account for. */
  drift?: Record<string, number>;
  blowUp?: BlowUpCriteria;
  warnings?: string[];
  /** Why the run stopped early. */
  failure?: string;
}

export interface RunReport {
  flow: Case;
  mesh: Mesh;
  /** The cells of the run, where `mesh` and `fields` hold only a sample of them. */
  sampledFrom?: number[];
  time: number;
  fields: Fields;
  /** The exact solution on `mesh`. */
  exact?: Fields;
  /** In 1D, a finer sampling of the exact solution, drawn in place of `exact`. */
  exactCurve?: Profile;
  summary: ReportSummary;
  /** Every column but the count of steps is drawn against `time`, or else against the first column. */
  history: { columns: string[]; rows: number[][] };
  /** In 2D, lists of [x, y] to draw over the maps. */
  curves?: number[][][];
  /** In 1D, measured points to draw with the profiles; by default those of the case. */
  overlays?: Overlays;
  probes?: ProbeSeries[];
  /** In 1D, the fields at earlier times. */
  snapshots?: Snapshot[];
  characteristics?: Characteristics;
  /** SVG from the plot functions. */
  extraFigures?: string[];
}

/** With more cells than this, dots would merge into a thick line. */
const MOST_DOTS = 500;

function profiles({ flow, mesh, fields, exact, exactCurve, overlays }: RunReport): Content {
  overlays ??= overlaysOf(flow);
  const [x] = mesh.centres;
  const reference = exactCurve ?? (exact && { x, fields: exact });
  const style = reference && x.length <= MOST_DOTS ? "points" : x.length === 1 ? "marked" : "line";
  const layers: Layer[] = [{ label: flow.scheme.method, x, fields, style }];
  if (reference) layers.unshift(exactLayer(reference));
  const { names, note } = varyingFields(
    layers.map((layer) => layer.fields),
    Object.keys(fields),
  );
  const drawn = Object.keys(fields).filter((name) => names.includes(name) || Object.hasOwn(overlays, name));
  return [profileFigures(drawn, layers, axisNames(mesh.geometry)[0], { overlays, model: flow.model }), note];
}

function maps({ flow, mesh, fields, exact = {}, curves }: RunReport): Content {
  const { names, note } = varyingFields([fields]);
  const mapsOf = (name: string): string[] => {
    const planes = planesOf(mesh, fields[name]);
    const scale = sharedScale(
      name,
      planes.map((plane) => plane.values),
    );
    return planes.map((plane) => planeMap(fieldTitle(name, flow.model), plane, { scale, curves }));
  };
  const lead = leadingField(names);
  const drawings = names.flatMap((name) => [
    ...mapsOf(name),
    ...(name === lead ? planesOf(mesh, fields[name]) : []).map((plane) =>
      schlierenMap(`Schlieren of ${name}`, plane, curves),
    ),
  ]);
  for (const expected of fieldsNamed([exact], lead)) {
    const error = fields[lead].map((value, cell) => value - expected[cell]);
    const planes = planesOf(mesh, error);
    const scale = colourScale(
      planes.map((plane) => plane.values),
      "diverging",
    );
    drawings.push(...planes.map((plane) => planeMap(`Error in ${lead}`, plane, { scale, curves })));
  }
  const slices = mesh.cells.length === 3;
  const [width, height] = mesh.edges.map((edges) => edges[edges.length - 1] - edges[0]);
  return [
    paragraph(slices && "Slices through the middle of the domain."),
    figures(drawings, slices || height > 1.4 * width ? "small" : "large"),
    note,
  ];
}

function historyPlots({ columns, rows }: RunReport["history"]): Content {
  if (rows.length < 2) return false;
  const clock = columns.find((name) => name === "time" || name === "t") ?? columns[0];
  const totals = Object.fromEntries(columns.map((name, k) => [name, Float64Array.from(rows, (row) => row[k])]));
  const plots = columns
    .filter((name) => name !== clock && name !== "step" && name !== "steps")
    .filter((name) => totals[name].some((value) => value !== 0))
    .map((name) =>
      linePlot({
        title: name,
        x: { label: clock },
        y: { label: name },
        series: [{ x: totals[clock], y: totals[name] }],
      }),
    );
  return figures(plots);
}

function measures({ errors = {}, drift = {}, diagnostics = {} }: ReportSummary): Content {
  return tables([
    {
      caption: "Error against the exact solution",
      columns: ["field", "L1", "L2", "L∞"],
      rows: Object.entries(errors).map(([name, { L1, L2, Linf }]) => [name, ...[L1, L2, Linf].map(formatError)]),
    },
    { caption: "Conservation", columns: ["total", "drift"], rows: Object.entries(drift) },
    { caption: "Diagnostics", columns: ["name", "value"], rows: Object.entries(diagnostics) },
  ]);
}

/** What a run ran on. */
export function machineText({ backend, threads, ranks = 1 }: Omit<ReportSummary, "failure">): string {
  return `${backend}, ${ranks > 1 ? `${ranks} ranks of ` : ""}${threads} thread${threads === 1 ? "" : "s"}`;
}

/** The page of one run. */
export function runReport(run: RunReport): string {
  const { flow, mesh, time, fields, summary } = run;
  const isLine = mesh.cells.length === 1;
  const moment = `t = ${formatNumber(time, 6)}`;
  return page(
    { title: flow.name, about: flow.about, failure: summary.failure, warnings: summary.warnings },
    paragraph(flow.source && `Source: ${flow.source}`),
    facts({
      Model: flow.model,
      Scheme: schemeText(flow),
      Cells: gridText(run.sampledFrom ?? mesh.cells) + (mesh.geometry === "cartesian" ? "" : `, ${mesh.geometry}`),
      Steps: summary.steps,
      Backend: machineText(summary),
      "Run time": `${formatNumber(summary.seconds, 3)} s`,
      "Cell updates per second": formatNumber(summary.cellUpdatesPerSecond, 3),
    }),
    section(
      summary.failure === undefined ? `The flow at ${moment}` : `The last good state, at ${moment}`,
      paragraph(run.sampledFrom && `Drawn from ${gridText(mesh.cells)} of the cells, evenly spread.`),
      isLine ? profiles(run) : maps(run),
      figures(run.extraFigures ?? []),
    ),
    section("Accuracy", measures(summary)),
    isLine && section("Evolution", evolutionFigures(run.snapshots ?? [], { time, fields, mesh }, flow.model)),
    section(
      "Singularities",
      run.characteristics && characteristicFigures(run.characteristics, mesh),
      summary.blowUp && blowUpTable(summary.blowUp),
    ),
    section("Probes", probeFigures(run.probes ?? [], flow)),
    section("History", historyPlots(run.history)),
    caseSection(flow),
  );
}
