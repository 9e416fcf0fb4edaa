import { cellCount, type Mesh } from "../../case/mesh";

/** The layer of cells at `index` along `axis` (by default the middle one), on a mesh without that axis. */
export function slice(
  mesh: Mesh,
  values: ArrayLike<number>,
  axis: number,
  index = Math.floor(mesh.cells[axis] / 2),
): { mesh: Mesh; values: Float64Array } {
  const layers = mesh.cells[axis];
  if (!(Number.isInteger(index) && index >= 0 && index < layers)) {
    throw new RangeError(`a grid of ${mesh.cells.join(" by ")} cells has no layer ${index} along axis ${axis}`);
  }
  const others = <Item>(list: Item[]): Item[] => list.filter((_, k) => k !== axis);
  const stride = cellCount({ cells: mesh.cells.slice(0, axis) });
  return {
    mesh: {
      geometry: axis === 0 ? "cartesian" : mesh.geometry,
      cells: others(mesh.cells),
      centres: others(mesh.centres),
      edges: others(mesh.edges),
    },
    values: new Float64Array(cellCount(mesh) / layers).map(
      (_, k) => values[(k % stride) + stride * (index + layers * Math.floor(k / stride))],
    ),
  };
}
