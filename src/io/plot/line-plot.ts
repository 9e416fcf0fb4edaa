import { symbol, symbolCircle, symbolDiamond, symbolSquare, symbolTriangle, symbolWye } from "d3-shape";
import { svg, type Content } from "../markup";
import { makeAxis, type AxisOptions } from "./axis";
import { bottomAxis, figure, FIGURE_WIDTH, FOOT_HEIGHT, inside, outline, round, shorten } from "./frame";
import { sideAxis, sideWidth, text, textWidth, TITLE_HEIGHT } from "./frame";
import { finiteRange } from "./numbers";
import { dotPath, linePath, visibleRuns, type Pixel } from "./paths";

export interface Series {
  /** The legend has one key for each distinct label. */
  label?: string;
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  /** `marked` is a line with a marker on each point. The default is `line`. */
  style?: "line" | "points" | "dashed" | "marked";
  /** A place in the palette, or the colour of the text. The default is the next place. */
  colour?: number | "ink";
}

export interface LinePlot {
  title: string;
  x: AxisOptions;
  y: AxisOptions;
  series: Series[];
  /** Words to write inside the plot, centred on a point. */
  notes?: { x: number; y: number; text: string }[];
}

/** Okabe & Ito (2008), less yellow and black, and with the blue lightened to show on a dark page. */
export const PALETTE = ["#1f83c9", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];
const MARKERS = [symbolCircle, symbolSquare, symbolTriangle, symbolDiamond, symbolWye];
/** Lines take a new pattern each time the palette runs out. */
const PATTERNS = ["none", "9 4", "1 4", "9 4 1 4"];
/** More points than this are drawn as small dots. */
const MOST_MARKERS = 60;
const PLOT_HEIGHT = 230;
const KEY_WIDTH = 28;
const ROW_HEIGHT = 18;

type Styled = Series & Required<Pick<Series, "style" | "colour">>;

function draw({ style, colour, x }: Styled, runs: Pixel[][], markers = runs): Content {
  if (runs.length === 0) return false;
  const place = colour === "ink" ? 0 : colour;
  const paint = colour === "ink" ? "currentColor" : PALETTE[place % PALETTE.length];
  const pattern = style === "dashed" ? "5 5" : PATTERNS[Math.floor(place / PALETTE.length) % PATTERNS.length];
  const stroke = (path: string, width: number, dashes: string): Content =>
    svg`<path d="${path}" fill="none" stroke="${paint}" stroke-width="${width}" stroke-dasharray="${dashes}" stroke-linecap="round" stroke-linejoin="round"/>`;
  const line = style !== "points" && stroke(linePath(runs), colour === "ink" ? 1.1 : 1.6, pattern);
  if (style === "line" || style === "dashed") return line;
  if (x.length > MOST_MARKERS) return [line, stroke(dotPath(markers), 3.2, "none")];
  const marker = symbol(MARKERS[place % MARKERS.length], 42).digits(1)() ?? "";
  return [
    line,
    markers.flat().map(([a, b]) => svg`<path transform="translate(${a} ${b})" d="${marker}" fill="${paint}"/>`),
  ];
}

/** Lays the keys out in rows under the plot, where they hide no data. */
function legend(series: Styled[], left: number, top: number): { content: Content; height: number } {
  const named = series.filter(({ label }, k) => label && series.findIndex((other) => other.label === label) === k);
  if (named.length === 0) return { content: false, height: 0 };
  let [x, y] = [left, top + ROW_HEIGHT / 2];
  const content = named.map((entry) => {
    const label = shorten(entry.label ?? "", FIGURE_WIDTH - left - KEY_WIDTH);
    const width = KEY_WIDTH + textWidth(label);
    if (x > left && x + width > FIGURE_WIDTH) [x, y] = [left, y + ROW_HEIGHT];
    const at = (along: number): Pixel => [round(x + along), round(y)];
    const key = [draw(entry, [[at(0), at(22)]], [[at(11)]]), text(x + KEY_WIDTH, y, "start", label)];
    x += width + 12;
    return key;
  });
  return { content, height: y - top + ROW_HEIGHT / 2 + 4 };
}

/** An SVG plot. Values that are not finite, or not positive on a log axis, leave gaps. */
export function linePlot(plot: LinePlot): string {
  let next = 0;
  const series = plot.series.map((one): Styled => {
    if (one.x.length !== one.y.length) {
      throw new RangeError(`a series of "${plot.title}" has ${one.x.length} x values but ${one.y.length} y values`);
    }
    return { ...one, style: one.style ?? "line", colour: one.colour ?? next++ };
  });
  const [xData, yData] = (["x", "y"] as const).map((key) =>
    finiteRange(
      series.map((one) => one[key]),
      plot[key].log,
    ),
  );
  const hasMarkers = series.some((one) => ["marked", "points"].includes(one.style) && one.x.length <= MOST_MARKERS);
  const x = makeAxis(plot.x, xData, 5, hasMarkers ? 0.06 : 0.02);
  const y = makeAxis(plot.y, yData, 5, 0.06);
  const left = sideWidth(y);
  const box = { left, top: TITLE_HEIGHT, width: FIGURE_WIDTH - left - 20, height: PLOT_HEIGHT };
  const across = (value: number): number => box.width * x.share(value);
  const down = (value: number): number => box.height * (1 - y.share(value));

  const drawings = series.map((one) =>
    draw(
      one,
      visibleRuns(
        one.x.length,
        (k) => across(one.x[k]),
        (k) => down(one.y[k]),
      ),
    ),
  );
  const notes = (plot.notes ?? [])
    .filter((note) => Number.isFinite(across(note.x) + down(note.y)))
    .map((note) => text(across(note.x), down(note.y), "middle", note.text));
  const foot = box.top + box.height + FOOT_HEIGHT;
  const keys = legend(series, left, foot);
  return figure(plot.title, FIGURE_WIDTH, foot + keys.height, [
    bottomAxis(box, x, true),
    sideAxis(box, y, -1, true),
    outline(box),
    inside(box, [drawings, notes]),
    keys.content,
  ]);
}
