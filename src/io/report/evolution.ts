import { bisectRight, pairs, range } from "d3-array";
import type { Mesh } from "../../case/mesh";
import type { Content } from "../markup";
import { colourMap } from "../plot";
import { formatNumber, type Range } from "../plot/numbers";
import { axisNames, fieldTitle, varyingFields, type Fields } from "./fields";
import { figures } from "./page";
import { sharedScale } from "./planes";
import { profileFigures } from "./profiles";

export interface Snapshot {
  time: number;
  fields: Fields;
  /** Needed only if the mesh moves. */
  mesh?: Mesh;
}

type Placed = Required<Snapshot>;

/** More times than this are drawn as a map. */
const MOST_CURVES = 6;
const MAP_COLUMNS = 1000;

/** Puts snapshots whose meshes differ on one even mesh, with gaps where a snapshot does not reach. */
function onOneMesh(snapshots: Placed[], name: string): { edges: ArrayLike<number>; rows: ArrayLike<number>[] } {
  const all = snapshots.map(({ mesh }) => mesh.edges[0]);
  if (all.every((edges) => edges.length === all[0].length && edges.every((edge, k) => edge === all[0][k]))) {
    return { edges: all[0], rows: snapshots.map(({ fields }) => fields[name]) };
  }
  const [low, high] = all.reduce<Range>(
    ([from, to], edges) => [Math.min(from, edges[0]), Math.max(to, edges[edges.length - 1])],
    [Infinity, -Infinity],
  );
  const at = (place: number): number => low + ((high - low) * place) / MAP_COLUMNS;
  const rows = snapshots.map(({ fields }, n) =>
    range(MAP_COLUMNS).map((k) => fields[name][bisectRight(all[n], at(k + 0.5)) - 1] ?? NaN),
  );
  return { edges: range(MAP_COLUMNS + 1).map(at), rows };
}

function timeMap(snapshots: Placed[], name: string, label: string, model: string): string {
  const { edges, rows } = onOneMesh(snapshots, name);
  const values = new Float64Array(rows.length * rows[0].length);
  rows.forEach((row, n) => values.set(row, n * row.length));
  const times = snapshots.map(({ time }) => time);
  const bounds = [times[0], ...pairs(times, (a, b) => (a + b) / 2), times[times.length - 1]];
  const axes = { x: { label }, y: { label: "t" }, edges: [edges, bounds] };
  return colourMap({
    title: fieldTitle(name, model),
    ...axes,
    values,
    scale: sharedScale(name, [values]),
    aspect: "free",
  });
}

/** How a 1D flow got to its `last` state: a curve for each time, or a map over x and t when there are many. */
export function evolutionFigures(earlier: Snapshot[], last: Placed, model: string): Content {
  const before = earlier.filter(({ time }) => time < last.time).sort((a, b) => a.time - b.time);
  if (before.length === 0) return false;
  const snapshots = [...before.map((snapshot) => ({ ...snapshot, mesh: snapshot.mesh ?? last.mesh })), last];
  const sets = snapshots.map(({ fields }) => fields);
  const shared = Object.keys(last.fields).filter((name) => sets.every((set) => Object.hasOwn(set, name)));
  const { names } = varyingFields(sets, shared);
  const [label] = axisNames(last.mesh.geometry);
  if (snapshots.length > MOST_CURVES) return figures(names.map((name) => timeMap(snapshots, name, label, model)));
  const layers = snapshots.map(({ time, mesh, fields }) => ({
    label: `t = ${formatNumber(time)}`,
    x: mesh.centres[0],
    fields,
  }));
  return profileFigures(names, layers, label, { model });
}
