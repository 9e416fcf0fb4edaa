import { InputError } from "../case/errors";
import { cellCount, meanArea, type Mesh } from "../case/mesh";
import { cellVolumes, errorNorms, type ErrorNorms } from "./errors";

/** The order shown by each grid and the next, so one fewer than the grids. `cells` counts along one axis. */
export function observedOrders(cells: number[], errors: number[]): number[] {
  if (cells.length !== errors.length) {
    throw new InputError(`there are ${cells.length} grids but ${errors.length} errors; give one error per grid`);
  }
  return cells.slice(1).map((count, k) => Math.log(errors[k] / errors[k + 1]) / Math.log(count / cells[k]));
}

/** For each coarse interval of an axis, the fine intervals that it overlaps and their shares of its volume. */
function overlaps(fine: Mesh, coarse: Mesh, axis: number): { index: number; share: number }[][] {
  const [from, to] = [fine.edges[axis], coarse.edges[axis]];
  let first = 0;
  return Array.from({ length: coarse.cells[axis] }, (_, k) => {
    while (first < from.length - 2 && from[first + 1] <= to[k]) first++;
    const parts = [];
    for (let index = first; index < from.length - 1 && from[index] < to[k + 1]; index++) {
      const [low, high] = [Math.max(from[index], to[k]), Math.min(from[index + 1], to[k + 1])];
      parts.push({ index, volume: (high - low) * (axis === 0 ? meanArea(fine.geometry, low, high) : 1) });
    }
    const total = parts.reduce((sum, { volume }) => sum + volume, 0);
    return parts.map(({ index, volume }) => ({ index, share: volume / total }));
  });
}

/** Volume means of a field over the cells of a coarser mesh of the same domain. The meshes need not be nested. */
export function restrictField(values: Float64Array, fine: Mesh, coarse: Mesh): Float64Array {
  if (values.length !== cellCount(fine) || fine.cells.length !== coarse.cells.length) {
    throw new InputError("the field must have one value per fine cell, and both meshes the same number of axes");
  }
  let stride = 1;
  return coarse.cells.reduce((source, count, axis) => {
    const parts = overlaps(fine, coarse, axis);
    const target = new Float64Array((source.length / fine.cells[axis]) * count).map((_, cell) => {
      const line = Math.floor(cell / stride);
      const start = (cell % stride) + stride * fine.cells[axis] * Math.floor(line / count);
      return parts[line % count].reduce((sum, { index, share }) => sum + share * source[start + stride * index], 0);
    });
    stride *= count;
    return target;
  }, values);
}

/** The error of a field against a finer run of the same case, for cases with no exact solution. */
export function errorAgainstFiner(values: Float64Array, mesh: Mesh, finer: Float64Array, finerMesh: Mesh): ErrorNorms {
  return errorNorms(values, restrictField(finer, finerMesh, mesh), cellVolumes(mesh));
}
