import { cellCount, type Mesh } from "../../case/mesh";
import { AXES } from "../../case/types";
import type { Chunks } from "../chunks";
import { type DataArray, vtkFile } from "./xml";

/** Fields on a mesh at one time. A `Simulation` is one. */
export interface Fields {
  mesh: Mesh;
  time: number;
  fieldNames: readonly string[];
  field(name: string): Float64Array;
}

/** Written beside their components, for glyphs and streamlines. A component that the model lacks is zero. */
const VECTORS = { velocity: ["u", "v", "w"], B: ["Bx", "By", "Bz"] };
const CELLS_PER_CHUNK = 32768;

function meanSpacing(edges: Float64Array): number {
  return (edges[edges.length - 1] - edges[0]) / (edges.length - 1);
}

/** Evenly spaced, but for the round-off in each coordinate. */
function isUniform(edges: Float64Array): boolean {
  const spacing = meanSpacing(edges);
  const roundOff = 16 * Number.EPSILON * Math.max(Math.abs(edges[0]), Math.abs(edges[edges.length - 1]));
  return edges.every((edge, k) => Math.abs(edge - (edges[0] + k * spacing)) <= roundOff);
}

/** An image where the mesh is uniform, and otherwise a rectilinear grid. */
export function vtkGridExtension(mesh: Mesh): "vti" | "vtr" {
  return mesh.edges.every(isUniform) ? "vti" : "vtr";
}

function* interleave(components: (Float64Array | undefined)[], cells: number): Generator<Float64Array> {
  for (let first = 0; first < cells; first += CELLS_PER_CHUNK) {
    const count = Math.min(CELLS_PER_CHUNK, cells - first);
    const part = new Float64Array(3 * count);
    components.forEach((values, axis) => {
      if (values) for (let k = 0; k < count; k++) part[3 * k + axis] = values[first + k];
    });
    yield part;
  }
}

function cellArrays(fields: Fields): DataArray[] {
  const cells = cellCount(fields.mesh);
  const has = (name: string): boolean => fields.fieldNames.includes(name);
  const read = (name: string): Float64Array | undefined => (has(name) ? fields.field(name) : undefined);
  return [
    ...fields.fieldNames.map((name) => ({ name, length: cells, values: () => [fields.field(name)] })),
    ...Object.entries(VECTORS)
      .filter(([name, parts]) => parts.some(has) && !has(name))
      .map(([name, parts]) => ({
        name,
        length: 3 * cells,
        components: 3,
        values: () => interleave(parts.map(read), cells),
      })),
  ];
}

/** The fields as cell data, in the format of `vtkGridExtension`. Axes that the mesh lacks have no thickness. */
export function vtkGrid(fields: Fields): Chunks {
  const { mesh, time } = fields;
  const edges = AXES.map((_, axis) => mesh.edges[axis] ?? Float64Array.of(0));
  const extent = edges.map((edge) => `0 ${edge.length - 1}`).join(" ");
  const image = vtkGridExtension(mesh) === "vti";
  const origin = edges.map((edge) => edge[0]).join(" ");
  const spacing = edges.map((edge) => meanSpacing(edge.length > 1 ? edge : edges[0])).join(" ");
  const attributes = `WholeExtent="${extent}"` + (image ? ` Origin="${origin}" Spacing="${spacing}"` : "");
  const arrays = cellArrays(fields);
  const active = Object.entries({ Scalars: "rho", Vectors: "velocity" })
    .filter(([, name]) => arrays.some((array) => array.name === name))
    .map(([role, name]) => ` ${role}="${name}"`);
  const coordinates = edges.map((edge, axis) => ({ name: AXES[axis], length: edge.length, values: () => [edge] }));
  return vtkFile({ type: image ? "ImageData" : "RectilinearGrid", attributes, time }, (tag) => [
    `<Piece Extent="${extent}">`,
    `<CellData${active.join("")}>`,
    ...arrays.map(tag),
    "</CellData>",
    ...(image ? [] : ["<Coordinates>", ...coordinates.map(tag), "</Coordinates>"]),
    "</Piece>",
  ]);
}
