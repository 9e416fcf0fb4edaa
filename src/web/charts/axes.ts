// The axes of live plots. They are our reports' own, since uPlot's assume numbers of everyday size.
import type uPlot from "uplot";
import { type AxisOptions, makeAxis } from "../../io/plot/axis";
import type { Range } from "../../io/plot/numbers";

/** Room beside and under a plot, in CSS pixels. */
export const SIDE_ROOM = 58;
export const FOOT_ROOM = 36;
export const NO_AXES = [{ show: false }, { show: false }];

const FONT_SIZE = 12;
const TICK = 4;
const PIXELS_PER_TICK = { bottom: 62, left: 34, right: 40 };

/** A colour of the present theme, by the name of its CSS variable. */
export function themeColour(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

export function rangeOf(chart: uPlot, scale: "x" | "y"): Range {
  return [chart.scales[scale].min!, chart.scales[scale].max!];
}

/** Draws one side of `box`, which is in the canvas's pixels. */
export function drawAxis(
  pen: CanvasRenderingContext2D,
  box: uPlot.BBox,
  side: keyof typeof PIXELS_PER_TICK,
  options: AxisOptions & { range: Range; grid?: boolean },
): void {
  const [width, height] = [box.width, box.height].map((length) => length / devicePixelRatio);
  const count = Math.floor((side === "bottom" ? width : height) / PIXELS_PER_TICK[side]);
  const { label, ticks, share } = makeAxis(options, undefined, Math.max(2, Math.min(5, count)));
  const [grid, rule, words] = ["grid", "rule", "soft"].map(themeColour);
  const paint = (fillStyle: string): CanvasRenderingContext2D => Object.assign(pen, { fillStyle });
  pen.save();
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, box.left, box.top);
  Object.assign(pen, { font: `${FONT_SIZE}px system-ui, sans-serif`, textBaseline: "middle", textAlign: "center" });
  const labelled = ticks.filter((tick) => tick.label !== undefined);
  if (side === "bottom") {
    for (const tick of labelled) {
      const at = Math.round((width - 1) * share(tick.value));
      if (options.grid) paint(grid).fillRect(at, 0, 1, height);
      paint(rule).fillRect(at, height, 1, TICK);
      paint(words).fillText(tick.label!, at, height + 13);
    }
    paint(rule).fillRect(0, height, width, 1);
    paint(words).fillText(label, width / 2, height + 27);
  } else {
    const [edge, outward] = side === "left" ? [0, -1] : [width, 1];
    pen.textAlign = side === "left" ? "right" : "left";
    for (const tick of labelled) {
      const at = Math.round(height * (1 - share(tick.value)));
      if (options.grid) paint(grid).fillRect(0, at, width, 1);
      paint(rule).fillRect(edge, at, outward * TICK, 1);
      paint(words).fillText(tick.label!, edge + outward * (TICK + 2), at + 1, SIDE_ROOM - 20);
    }
    paint(rule).fillRect(edge, 0, outward, height);
    pen.translate(edge + outward * (SIDE_ROOM - 7), height / 2);
    pen.rotate(-Math.PI / 2);
    pen.textAlign = "center";
    paint(words).fillText(label, 0, 0);
  }
  pen.restore();
}
