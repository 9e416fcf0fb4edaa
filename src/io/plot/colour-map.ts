import { range as integers } from "d3-array";
import { contourLines } from "../../methods/cells/contours";
import { svg, type Content } from "../markup";
import { makeAxis } from "./axis";
import { colourScale, colourTable, SHADES, type ColourScale, type ScaleKind } from "./colours";
import { bottomAxis, figure, FIGURE_WIDTH, FOOT_HEIGHT, inside, outline, round } from "./frame";
import { sideAxis, sideWidth, tickWidth, TITLE_HEIGHT, type Box } from "./frame";
import type { Range } from "./numbers";
import { linePath, visibleRuns } from "./paths";
import { pngAddress } from "./png";
import { rasterise, type Raster } from "./raster";

export interface ColourMap {
  title: string;
  /** Rising cell bounds along the horizontal and the vertical axis; they need not be evenly spaced. */
  edges: readonly ArrayLike<number>[];
  /** The horizontal index runs fastest. */
  values: ArrayLike<number>;
  x: { label: string };
  y: { label: string };
  /** A kind of scale to fit to the values (linear by default), or a scale shared with other maps. */
  scale?: ScaleKind | ColourScale;
  /** `free` is for axes in different units. By default lengths are true, unless that would leave a sliver. */
  aspect?: "true" | "free";
  /** Lists of [x, y] to draw over the map. */
  curves?: number[][][];
  /** The values at which to draw contours, or how many to spread over the scale. */
  contours?: number[] | number;
}

const BAR_WIDTH = 12;
const BAR_GAP = 12;
const TALLEST = 480;
/** A map more than this many times as wide as it is high gets a wider figure. */
const WIDE = 2.2;
const WIDE_FIGURE = 560;
/** The most that one side of a map may exceed the other. */
const SLENDEREST = 8;

function image({ left, top, width, height }: Box, raster: Raster): Content {
  // Cells that are large enough to see keep their sharp edges; smaller ones would alias.
  const rendering = raster.width < width || raster.height < height ? "pixelated" : "auto";
  return svg`<image x="${round(left)}" y="${round(top)}" width="${round(width)}" height="${round(height)}" preserveAspectRatio="none" style="image-rendering:${rendering}" href="${pngAddress(raster)}"/>`;
}

function colourBar(kind: ScaleKind): Raster {
  const shades = new Uint32Array(colourTable(kind).buffer);
  return { width: 1, height: SHADES, data: new Uint8ClampedArray(shades.slice().reverse().buffer) };
}

/** Finer grids are sampled, since a figure could not show the difference. */
const CONTOUR_SAMPLES = 400;

function contourLevels(wanted: number[] | number, { kind, range: [low, high] }: ColourScale): number[] {
  if (Array.isArray(wanted)) return wanted;
  const shares = integers(wanted).map((k) => (k + 0.5) / wanted);
  return shares.map((share) => (kind === "log" ? low ** (1 - share) * high ** share : low + share * (high - low)));
}

/** An SVG figure of a plane of values, with a colour bar. */
export function colourMap(map: ColourMap): string {
  const { edges, values } = map;
  const colours = typeof map.scale === "object" ? map.scale : colourScale([values], map.scale);
  const raster = rasterise({ edges, values, colours });
  const [xRange, yRange] = edges.map((edge): Range => [edge[0], edge[edge.length - 1]]);
  const trueRatio = (xRange[1] - xRange[0]) / (yRange[1] - yRange[0]);
  const ratio = map.aspect === "free" ? 1.15 : Math.max(1 / SLENDEREST, Math.min(SLENDEREST, trueRatio || 1));
  const title = map.aspect === "free" || ratio === trueRatio ? map.title : `${map.title} (not to scale)`;
  const figureWidth = ratio > WIDE ? WIDE_FIGURE : FIGURE_WIDTH;

  const tickCount = Math.max(3, Math.min(6, Math.round((0.7 * figureWidth) / ratio / 55)));
  const y = makeAxis(map.y, yRange, tickCount);
  const bar = makeAxis({ label: "", log: colours.kind === "log" }, colours.range, tickCount);
  const barRoom = BAR_GAP + BAR_WIDTH + Math.max(30, tickWidth(bar)) + (bar.label ? 31 : 10);
  const room = figureWidth - sideWidth(y) - barRoom;
  const width = Math.min(room, TALLEST * ratio);
  const box = { left: sideWidth(y) + (room - width) / 2, top: TITLE_HEIGHT + 4, width, height: width / ratio };
  const barBox = { ...box, left: box.left + width + BAR_GAP, width: BAR_WIDTH };
  const x = makeAxis(map.x, xRange, Math.max(1, Math.round(width / 70)));

  const trace = (lines: number[][][], colour: string, thickness: number): Content => {
    const runs = lines.flatMap((line) =>
      visibleRuns(
        line.length,
        (k) => box.width * x.share(line[k][0]),
        (k) => box.height * (1 - y.share(line[k][1])),
      ),
    );
    if (runs.length === 0) return false;
    return svg`<path d="${linePath(runs)}" fill="none" stroke="${colour}" stroke-width="${thickness}" stroke-linecap="round" stroke-linejoin="round"/>`;
  };
  const levels = contourLevels(map.contours ?? [], colours);
  return figure(title, figureWidth, box.top + box.height + FOOT_HEIGHT, [
    image(box, raster),
    inside(box, [
      levels.length > 0 && trace(contourLines(edges, values, levels, CONTOUR_SAMPLES), "#000", 0.5),
      // White on black shows against every colour.
      trace(map.curves ?? [], "#000", 2.4),
      trace(map.curves ?? [], "#fff", 1),
    ]),
    bottomAxis(box, x),
    sideAxis(box, y, -1),
    outline(box),
    image(barBox, colourBar(colours.kind)),
    sideAxis(barBox, bar, 1),
    outline(barBox),
  ]);
}
