import { bisectRight } from "d3-array";
import { colourScale, colourTable, shader, type ColourScale } from "./colours";

/** Rows from the top, four bytes a pixel: what `new ImageData(data, width, height)` takes. */
export interface Raster {
  width: number;
  height: number;
  data: Uint8ClampedArray<ArrayBuffer>;
}

export interface RasterOptions {
  /** Rising cell bounds along the horizontal and the vertical axis; they need not be evenly spaced. */
  edges: readonly ArrayLike<number>[];
  /** The horizontal index runs fastest. */
  values: ArrayLike<number>;
  /** The default is linear over the values. */
  colours?: ColourScale;
  /** The most pixels along each axis. */
  limit?: number;
}

/** For each pixel, the first cell that it shows and the one after its last. */
function pixelSpans(edges: ArrayLike<number>, limit: number): [number, number][] {
  const cells = edges.length - 1;
  const at = (share: number): number => edges[0] + share * (edges[cells] - edges[0]);
  const bounds = Array.from(edges);
  const even = bounds.every((edge, k) => Math.abs(edge - at(k / cells)) <= (1e-3 * (at(1) - at(0))) / cells);
  const pixels = even ? Math.ceil(cells / Math.ceil(cells / limit)) : limit;
  const centres = bounds.slice(1).map((edge, k) => (edge + bounds[k]) / 2);
  return Array.from({ length: pixels }, (_, pixel) => {
    const [first, end] = [pixel, pixel + 1].map((side) => bisectRight(centres, at(side / pixels)));
    if (end > first) return [first, end];
    const cell = Math.min(cells, bisectRight(bounds, at((pixel + 0.5) / pixels))) - 1;
    return [cell, cell + 1];
  });
}

/** Colours a plane of values. A pixel shows the mean of its cells' finite values, and is clear if there is none. */
export function rasterise({ edges, values, colours = colourScale([values]), limit = 1024 }: RasterOptions): Raster {
  const [nx, ny] = edges.map((edge) => edge.length - 1);
  if (!(nx > 0 && ny > 0 && values.length === nx * ny)) {
    throw new RangeError(`${values.length} values do not fill a plane of ${nx} by ${ny} cells`);
  }
  const columns = pixelSpans(edges[0], limit);
  const rows = pixelSpans(edges[1], limit).reverse();
  const shadeOf = shader(colours);
  const table = new Uint32Array(colourTable(colours.kind).buffer);
  const pixels = new Uint32Array(columns.length * rows.length);
  let pixel = 0;
  for (const [bottom, top] of rows) {
    for (const span of columns) {
      let sum = 0;
      let count = 0;
      for (let j = bottom; j < top; j++) {
        for (let k = j * nx + span[0]; k < j * nx + span[1]; k++) {
          if (!Number.isFinite(values[k])) continue;
          sum += values[k];
          count++;
        }
      }
      pixels[pixel++] = count > 0 ? table[shadeOf(sum / count)] : 0;
    }
  }
  return { width: columns.length, height: rows.length, data: new Uint8ClampedArray(pixels.buffer) };
}
