// What the page draws of the lanes at one moment.
import { type ErrorNorms, measureErrors, sampleExact } from "../../analysis/errors";
import type { ExactSolution } from "../../analysis/exact";
import { fieldsOf } from "../../analysis/state";
import { short } from "../../case/errors";
import { cellCount, type Mesh, meshOf } from "../../case/mesh";
import type { Grid } from "../../case/types";
import { type ColourScale, colourScale, type Raster, rasterise, schlieren, slice, suitableScale } from "../../io/plot";
import { contourLines } from "../../methods/cells/contours";
import type { Range } from "../../io/plot/numbers";
import { axisNames, type Fields, leadingField } from "../../io/report/fields";
import { fractionKey } from "../../methods/composition";
import type { Simulation } from "../../methods/simulation";
import { LANE_NAMES, type Lanes } from "./lanes";

export const STYLES = ["colours", "log colours", "schlieren"] as const;

/** What to show of a flow. What does not fit it is replaced. */
export interface Look {
  field?: string;

  style: (typeof STYLES)[number];
  /** In 3D, the axis that the slice cuts, and where, from 0 to 1. */
  axis: number;
  depth: number;
  interfaces: boolean;
}

export interface Profile {
  x: Float64Array;
  fields: Fields;
}

export interface Plane {
  mesh: Mesh;
  /** The field itself, also under a schlieren. */
  values: Float64Array;
  raster: Raster;
}

export interface LaneFrame {
  time: number;
  steps: number;
  cellUpdatesPerSecond: number;
  threads: number;
  errors?: Record<string, ErrorNorms>;
  curves: number[][][];
  profile?: Profile & { ends: Range };
  plane?: Plane;
}

export interface Frame {
  /** That of the hindmost lane that still runs. */
  time: number;
  finished: boolean;
  lanes: LaneFrame[];
  fieldNames: string[];
  field: string;
  model: string;
  hasMaterials: boolean;
  /** Of the axes on show. */
  labels: string[];
  exact?: Profile;
  colours?: ColourScale;
  /** In 3D: how many layers there are, and where this one is. */
  cut?: { layers: number; position: number };
  failures: string[];
  warnings: string[];
}

const CURVE_POINTS = 1000;
/** While a run goes on, errors are measured only on grids up to this size. */
const MOST_CELLS_MEASURED = 5000;
const MOST_CONTOUR_SAMPLES = 400;
const MOST_PIXELS = 1024;

function exactProfile(exact: ExactSolution, grid: Grid, { edges: [x] }: Mesh, time: number): Profile {
  const mesh = meshOf({ ...grid, cells: [CURVE_POINTS], lower: [x[0]], upper: [x[x.length - 1]] });
  return { x: mesh.centres[0], fields: sampleExact(exact, mesh, time) };
}

function profileOf(simulation: Simulation): Profile & { ends: Range } {
  const { centres, edges } = simulation.mesh;
  return { x: centres[0], ends: [edges[0][0], edges[0].at(-1)!], fields: fieldsOf(simulation) };
}

function layerOf({ cells }: Mesh, { axis, depth }: Look): number {
  return Math.min(cells[axis] - 1, Math.floor(depth * cells[axis]));
}

function planeOf(simulation: Simulation, field: string, look: Look): Omit<Plane, "raster"> {
  const [{ mesh }, values] = [simulation, simulation.field(field)];
  return mesh.cells.length === 2 ? { mesh, values } : slice(mesh, values, look.axis, layerOf(mesh, look));
}

/** The method's own curves; or else, on a map of materials that mix, where each fills half of the volume. */
function interfacesOf(simulation: Simulation, look: Look): number[][][] {
  const dimension = simulation.mesh.cells.length;
  const own = dimension < 3 ? simulation.curves() : [];
  if (own.length > 0 || dimension === 1) return own;
  const fractions = simulation.fieldNames.filter((name) => name.startsWith(fractionKey("fraction", "")));
  return fractions.slice(fractions.length === 2 ? 1 : 0).flatMap((name) => {
    const { mesh, values } = planeOf(simulation, name, look);
    return contourLines(mesh.edges, values, [0.5], MOST_CONTOUR_SAMPLES);
  });
}

/** Both lanes share one colour scale. */
function planesOf(simulations: Simulation[], field: string, look: Look): { planes: Plane[]; colours: ColourScale } {
  const planes = simulations.map((simulation) => planeOf(simulation, field, look));
  const shown = planes.map(({ mesh, values }) => (look.style === "schlieren" ? schlieren(mesh, values) : values));
  const suitable = look.style === "log colours" ? "log" : suitableScale(shown, false);
  const colours: ColourScale =
    look.style === "schlieren" ? { kind: "grey", range: [0, 1] } : colourScale(shown, suitable);
  const raster = (k: number): Raster =>
    rasterise({ edges: planes[k].mesh.edges, values: shown[k], colours, limit: MOST_PIXELS });
  return { colours, planes: planes.map((plane, k) => ({ ...plane, raster: raster(k) })) };
}

export function frameOf({ list, exact, unfinished, warnings }: Lanes, look: Look, brief: boolean): Frame {
  const simulations = list.map(({ simulation }) => simulation);
  const [{ mesh, case: flow, fieldNames: firstNames }] = simulations;
  const dimension = mesh.cells.length;
  const fieldNames = firstNames.filter((name) => simulations.every((each) => each.fieldNames.includes(name)));
  const field = fieldNames.find((name) => name === look.field) ?? leadingField(fieldNames);
  const time = unfinished[0]?.simulation.time ?? Math.max(...simulations.map((each) => each.time));
  const validUntil = exact?.validUntil ?? Infinity;
  const maps = dimension > 1 ? planesOf(simulations, field, look) : undefined;
  const measured = !brief || cellCount(mesh) <= MOST_CELLS_MEASURED;
  const named = (k: number, message: string): string => (list.length > 1 ? `${LANE_NAMES[k]}: ${message}` : message);

  return {
    time,
    finished: unfinished.length === 0,
    lanes: simulations.map((simulation, k) => ({
      time: simulation.time,
      steps: simulation.steps,
      cellUpdatesPerSecond: (simulation.steps * cellCount(simulation.mesh)) / simulation.seconds,
      threads: simulation.threads,
      errors: exact && measured && simulation.time <= validUntil ? measureErrors(simulation, exact) : undefined,
      curves: look.interfaces ? interfacesOf(simulation, look) : [],
      profile: maps ? undefined : profileOf(simulation),
      plane: maps?.planes[k],
    })),
    fieldNames,
    field,
    model: flow.model,
    hasMaterials: flow.materials !== undefined,
    labels: axisNames(mesh.geometry).filter((_, axis) => dimension < 3 || axis !== look.axis),
    exact: exact && !maps && time <= validUntil ? exactProfile(exact, flow.grid, mesh, time) : undefined,
    colours: maps?.colours,
    cut:
      dimension === 3
        ? { layers: mesh.cells[look.axis], position: mesh.centres[look.axis][layerOf(mesh, look)] }
        : undefined,
    failures: list.flatMap(({ failure }, k) => (failure === undefined ? [] : named(k, failure))),
    warnings: [
      ...warnings,
      ...(time > validUntil
        ? [`the exact solution held until t = ${short(validUntil)}, when a boundary disturbed it`]
        : []),
      ...simulations.flatMap((simulation, k) => simulation.warnings().map((warning) => named(k, warning))),
    ],
  };
}
