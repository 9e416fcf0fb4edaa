import { cellCount, coordinate, type Mesh, meshOf } from "../case/mesh";
import type { Simulation } from "../methods/simulation";
import { fieldsOf } from "./state";

export interface Overview {
  mesh: Mesh;
  fields: Record<string, Float64Array>;
  /** The cells of the grid, if these are only some of them. */
  sampledFrom?: number[];
}

/** By dimension, the most cells along an axis that are gathered from the ranks. */
const MOST_SAMPLES = [4096, 768, 80];

/** Collective. The fields to draw: all of them, or where ranks share a large grid, those of evenly spread cells. */
export function overviewOf(simulation: Simulation): Overview {
  const { ranks, first, cells: own } = simulation.partition;
  if (ranks.count === 1) return { mesh: simulation.mesh, fields: fieldsOf(simulation) };
  const { grid } = simulation.case;
  const cells = grid.cells.map((count) => Math.min(count, MOST_SAMPLES[grid.cells.length - 1]));
  const picked = cells.map((count, axis) =>
    Array.from({ length: count }, (_, n) => Math.floor(((n + 0.5) * grid.cells[axis]) / count)),
  );
  // Where each sample is in this rank's fields, or NaN if it is another's.
  const places = picked.reduceRight(
    (outer, indices, axis) => {
      const inner = indices.map((index) => index - first[axis]).map((at) => (at >= 0 && at < own[axis] ? at : NaN));
      return outer.flatMap((place) => inner.map((at) => place * own[axis] + at));
    },
    [0],
  );
  const gather = (values: Float64Array): Float64Array =>
    Float64Array.from(ranks.sum(places.map((place) => (place >= 0 ? values[place] : 0))));
  const centres = picked.map((indices, axis) => Float64Array.from(indices, (at) => coordinate(grid, axis, at + 0.5)));
  return {
    mesh: { ...meshOf({ ...grid, cells }), centres },
    fields: Object.fromEntries(simulation.fieldNames.map((name) => [name, gather(simulation.field(name))])),
    sampledFrom: places.length < cellCount(grid) ? grid.cells : undefined,
  };
}
