import type { ErrorNorms } from "../../analysis/errors";
import type { Mesh } from "../../case/mesh";
import type { Case } from "../../case/types";
import type { Content } from "../markup";
import { linePlot, type Series } from "../plot";
import { formatError, formatNumber } from "../plot/numbers";
import { caseSection, gridText } from "./case";
import { closeUpPlots } from "./close-up";
import { axisNames, fieldsNamed, fieldTitle, leadingField, varyingFields, type Fields } from "./fields";
import { banner, facts, figures, page, section, tables } from "./page";
import { planeMap, planesOf, schlierenMap, sharedScale } from "./planes";
import { overlaysOf } from "./probes";
import { exactLayer, type Layer, type Profile, profileFigures, type ProfileOptions, profilePlots } from "./profiles";

export interface FinishedRun {
  label: string;
  mesh: Mesh;
  fields: Fields;
  steps: number;
  seconds: number;
  errors?: Record<string, ErrorNorms>;
  curves?: number[][][];
  failure?: undefined;
}

export interface FailedRun {
  label: string;
  failure: string;
}

export interface ComparisonReport {
  flow: Case;
  runs: (FinishedRun | FailedRun)[];
  /** In 1D, the exact solution. */
  exactCurve?: Profile;
  /** What the errors are measured against. The default is "the exact solution". */
  reference?: string;
  /** The field of the maps and of the error plot. The default is the density. */
  field?: string;
  warnings?: string[];
}

function finishedRuns({ runs }: ComparisonReport): FinishedRun[] {
  return runs.filter((run) => run.failure === undefined);
}

function chosenField(study: ComparisonReport): string {
  return study.field ?? leadingField(varyingFields(finishedRuns(study).map(({ fields }) => fields)).names) ?? "rho";
}

function profileLayers(study: ComparisonReport): Layer[] {
  const layers = finishedRuns(study).map(({ label, mesh, fields }, colour) => ({
    label,
    colour,
    x: mesh.centres[0],
    fields,
  }));
  return study.exactCurve ? [exactLayer(study.exactCurve), ...layers] : layers;
}

function profileOptions({ flow }: ComparisonReport): ProfileOptions {
  return { overlays: overlaysOf(flow), model: flow.model };
}

/** One field of every scheme of a 1D comparison, overlaid, as SVG. */
export function comparisonProfilePlot(study: ComparisonReport, name = chosenField(study)): string {
  return profilePlots(name, profileLayers(study), axisNames(study.flow.grid.geometry)[0], profileOptions(study))[0];
}

/** Each scheme's error against its run time, as SVG; or the run times alone, if there are no errors. */
export function comparisonPlot(study: ComparisonReport, name = chosenField(study)): string {
  const runs = finishedRuns(study);
  const errors = runs.map((run) => run.errors?.[name]?.L1 ?? NaN);
  const measured = errors.some(Number.isFinite);
  const series = runs.map(({ label, seconds, steps }, k): Series => ({
    label,
    style: "points",
    x: [seconds],
    y: [measured ? errors[k] : steps],
  }));
  return linePlot({
    title: measured ? "Error against run time" : "Steps against run time",
    x: { label: "seconds", log: true },
    y: measured ? { label: `L1 error in ${name}`, log: !errors.includes(0) } : { label: "steps" },
    series,
  });
}

function profiles(study: ComparisonReport): Content {
  const { names, note } = varyingFields(finishedRuns(study).map(({ fields }) => fields));
  const layers = profileLayers(study);
  const [label] = axisNames(study.flow.grid.geometry);
  return [
    section("Profiles", profileFigures(names, layers, label, profileOptions(study)), note),
    section(
      "Close up",
      figures(
        names.flatMap((name) => closeUpPlots(name, layers, label)),
        "large",
      ),
    ),
  ];
}

function maps(study: ComparisonReport, name: string): Content {
  const views = finishedRuns(study).flatMap(({ label, mesh, fields, curves }) =>
    fieldsNamed([fields], name).map((values) => ({ label, curves, plane: planesOf(mesh, values)[0] })),
  );
  const scale = sharedScale(
    name,
    views.map(({ plane }) => plane.values),
  );
  return [
    section(
      fieldTitle(name, study.flow.model),
      figures(views.map(({ label, plane, curves }) => planeMap(label, plane, { scale, curves }))),
    ),
    section(
      `Schlieren of ${name}`,
      figures(views.map(({ label, plane, curves }) => schlierenMap(label, plane, curves))),
    ),
  ];
}

/** The page of several schemes on one case. */
export function comparisonReport(study: ComparisonReport): string {
  const { flow, runs, reference = "the exact solution", warnings } = study;
  const finished = finishedRuns(study);
  const name = chosenField(study);
  const measured = [...new Set(finished.flatMap(({ errors }) => Object.keys(errors ?? {})))].filter(
    (field) => field === name || finished.some(({ errors }) => errors?.[field]?.L1),
  );
  const failures = runs.flatMap(({ label, failure }) => (failure === undefined ? [] : [`${label}: ${failure}`]));
  const rows = runs.map((run) =>
    run.failure === undefined
      ? [
          run.label,
          ...measured.map((field) => formatError(run.errors?.[field]?.L1)),
          run.steps,
          formatNumber(run.seconds, 3),
        ]
      : [run.label, ...measured.map(() => undefined), undefined, "failed"],
  );
  return page(
    { title: `Schemes compared on ${flow.name}`, about: flow.about, warnings },
    banner("failure", `${failures.length} of ${runs.length} schemes failed`, failures),
    facts({
      Model: flow.model,
      Cells: gridText(flow.grid.cells),
      Time: flow.time.end,
      "Measured against": measured.length > 0 ? reference : undefined,
    }),
    section(
      "Error and cost",
      tables(
        [{ columns: ["scheme", ...measured.map((field) => `L1 ${field}`), "steps", "seconds"], rows }],
        figures(finished.length > 0 ? [comparisonPlot(study, name)] : []),
      ),
    ),
    flow.grid.cells.length === 1 ? profiles(study) : maps(study, name),
    caseSection(flow),
  );
}
