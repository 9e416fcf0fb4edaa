import { cellCount, type Mesh, volumeFactors } from "../case/mesh";
import { gaussLegendre } from "../methods/quadrature";
import { ALONE } from "../methods/ranks/ranks";
import type { Simulation } from "../methods/simulation";
import type { ExactSolution } from "./exact/types";

export interface ErrorNorms {
  L1: number;
  L2: number;
  Linf: number;
}

/** Fields that have no value where there is no matter. */
const UNDEFINED_IN_VACUUM = new Set(["u", "v", "w", "e", "T", "c"]);

/** Visits the cells, x fastest, with each axis's entry of `perAxis`. The list is reused from cell to cell. */
function forEachCell(perAxis: Float64Array[], visit: (entries: number[], cell: number) => void): void {
  const count = cellCount({ cells: perAxis.map(({ length }) => length) });
  const entries = perAxis.map(() => 0);
  for (let cell = 0; cell < count; cell++) {
    for (let axis = 0, rest = cell; axis < perAxis.length; axis++) {
      const { length } = perAxis[axis];
      entries[axis] = perAxis[axis][rest % length];
      rest = Math.floor(rest / length);
    }
    visit(entries, cell);
  }
}

export function cellVolumes(mesh: Mesh): Float64Array {
  const volumes = new Float64Array(cellCount(mesh));
  forEachCell(volumeFactors(mesh), (factors, cell) => {
    volumes[cell] = factors.reduce((product, factor) => product * factor);
  });
  return volumes;
}

/** The exact solution at the cell centres, x fastest. */
export function sampleExact(exact: ExactSolution, mesh: Mesh, time: number): Record<string, Float64Array> {
  const fields = Object.fromEntries(exact.fields.map((name) => [name, new Float64Array(cellCount(mesh))]));
  forEachCell(mesh.centres, (position, cell) => {
    const state = exact.at(position, time);
    for (const name of exact.fields) fields[name][cell] = state[name];
  });
  return fields;
}

/** What the values on a mesh are to be compared with: the solution at the centres, or its means if the mesh asks for them. */
function expectedOn(exact: ExactSolution, mesh: Mesh, time: number): Record<string, Float64Array> {
  if (!mesh.sampling) return sampleExact(exact, mesh, time);
  const { points, weights } = gaussLegendre(mesh.sampling);
  const means = Object.fromEntries(exact.fields.map((name) => [name, new Float64Array(cellCount(mesh))]));
  forEachCell(
    mesh.cells.map(() => Float64Array.from(points.keys())),
    (node) => {
      const centres = mesh.edges.map((edges, axis) =>
        mesh.centres[axis].map((centre, n) => centre + points[node[axis]] * (edges[n + 1] - edges[n])),
      );
      const weight = node.reduce((product, n) => product * weights[n], 1);
      for (const [name, values] of Object.entries(sampleExact(exact, { ...mesh, centres }, time)))
        values.forEach((value, cell) => (means[name][cell] += weight * value));
    },
  );
  return means;
}

/** Weighted means of the difference of two fields, over the cells whose weight is not zero. NaN propagates. */
export function errorNorms(
  values: Float64Array,
  expected: Float64Array,
  weights: Float64Array,
  ranks = ALONE,
): ErrorNorms {
  const errors = values.map((value, cell) => (weights[cell] === 0 ? 0 : Math.abs(value - expected[cell])));
  const own = errors.reduce((largest, error) => Math.max(largest, error), 0);
  const [largest, undefinedAnywhere] = ranks.largest([own || 0, Number(Number.isNaN(own))]);
  const Linf = undefinedAnywhere ? NaN : largest;
  if (!(Linf > 0 && Linf < Infinity)) return { L1: Linf, L2: Linf, Linf };
  // In units of the largest error, so that squares neither overflow nor vanish.
  let [total, sum, squares] = [0, 0, 0];
  errors.forEach((error, cell) => {
    total += weights[cell];
    sum += weights[cell] * (error / Linf);
    squares += weights[cell] * (error / Linf) ** 2;
  });
  [total, sum, squares] = ranks.sum([total, sum, squares]);
  return { L1: Linf * (sum / total), L2: Linf * Math.sqrt(squares / total), Linf };
}

/** Volume-weighted errors, for each field that the simulation and the solution share. */
export function measureErrors(
  simulation: Pick<Simulation, "mesh" | "time" | "fieldNames" | "field">,
  exact: ExactSolution,
  ranks = ALONE,
): Record<string, ErrorNorms> {
  const expected = expectedOn(exact, simulation.mesh, simulation.time);
  const volumes = cellVolumes(simulation.mesh);
  const filled = volumes.map((volume, cell) => (expected.rho?.[cell] === 0 ? 0 : volume));
  const shared = exact.fields.filter((name) => simulation.fieldNames.includes(name));
  return Object.fromEntries(
    shared.map((name) => [
      name,
      errorNorms(simulation.field(name), expected[name], UNDEFINED_IN_VACUUM.has(name) ? filled : volumes, ranks),
    ]),
  );
}
