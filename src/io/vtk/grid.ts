import { cellCount, coordinate, type Mesh } from "../../case/mesh";
import { AXES, type Grid } from "../../case/types";
import type { Box } from "../../methods/ranks/partition";
import type { Chunks } from "../chunks";
import { escapeText } from "../markup";
import { type DataArray, timeStamp, vtkFile, vtkFileTag } from "./xml";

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

function extentOf({ first, cells }: Box): string {
  return AXES.map((_, axis) => `${first[axis] ?? 0} ${(first[axis] ?? 0) + (cells[axis] ?? 0)}`).join(" ");
}

/** Places an image by the first and last edge of each axis. */
function imageFrame(ends: number[][], cells: number[]): string {
  const spacings = ends.map(([low, high], axis) => (high - low) / cells[axis]);
  const origin = AXES.map((_, axis) => ends[axis]?.[0] ?? 0).join(" ");
  return ` Origin="${origin}" Spacing="${AXES.map((_, axis) => spacings[axis] ?? spacings[0]).join(" ")}"`;
}

function gridFrame(grid: Grid): string {
  const ends = grid.cells.map((count, axis) => [0, count].map((index) => coordinate(grid, axis, index)));
  return imageFrame(ends, grid.cells);
}

function activeRoles(arrays: DataArray[]): string {
  return Object.entries({ Scalars: "rho", Vectors: "velocity" })
    .filter(([, name]) => arrays.some((array) => array.name === name))
    .map(([role, name]) => ` ${role}="${name}"`)
    .join("");
}

/**
 * The fields as cell data, in the format of `vtkGridExtension`; or, as an image, the piece of a `grid` that begins at
 * its cell `first`. Axes that the mesh lacks have no thickness.
 */
export function vtkGrid(fields: Fields, piece?: { grid: Grid; first: number[] }): Chunks {
  const { mesh, time } = fields;
  const edges = AXES.map((_, axis) => mesh.edges[axis] ?? Float64Array.of(0));
  const extent = extentOf({ first: piece?.first ?? [], cells: mesh.cells });
  const image = piece !== undefined || vtkGridExtension(mesh) === "vti";
  const ends = mesh.edges.map((edge) => [edge[0], edge[edge.length - 1]]);
  const frame = piece ? gridFrame(piece.grid) : imageFrame(ends, mesh.cells);
  const attributes = `WholeExtent="${extent}"${image ? frame : ""}`;
  const arrays = cellArrays(fields);
  const coordinates = edges.map((edge, axis) => ({ name: AXES[axis], length: edge.length, values: () => [edge] }));
  return vtkFile({ type: image ? "ImageData" : "RectilinearGrid", attributes, time }, (tag) => [
    `<Piece Extent="${extent}">`,
    `<CellData${activeRoles(arrays)}>`,
    ...arrays.map(tag),
    "</CellData>",
    ...(image ? [] : ["<Coordinates>", ...coordinates.map(tag), "</Coordinates>"]),
    "</Piece>",
  ]);
}

/** A `.pvti` file, which joins the pieces of a grid into one image. `fields` are those of any piece. */
export function vtkPieces(fields: Fields, grid: Grid, pieces: (Box & { file: string })[]): string {
  const arrays = cellArrays(fields);
  const lines = [
    `<PImageData WholeExtent="${extentOf({ first: [], cells: grid.cells })}" GhostLevel="0"${gridFrame(grid)}>`,
    timeStamp(fields.time),
    `<PCellData${activeRoles(arrays)}>`,
    ...arrays.map(
      ({ name, components = 1 }) =>
        `<PDataArray type="Float64" Name="${escapeText(name)}" NumberOfComponents="${components}"/>`,
    ),
    "</PCellData>",
    ...pieces.map((piece) => `<Piece Extent="${extentOf(piece)}" Source="${escapeText(piece.file)}"/>`),
    "</PImageData>",
  ];
  return `${vtkFileTag("PImageData")}${lines.join("\n")}\n</VTKFile>\n`;
}
