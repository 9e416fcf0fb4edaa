import { svg, type Content, type Markup } from "../markup";
import type { Axis } from "./axis";

/** Figures are drawn this wide, so that their text can still be read when they are shrunk to fit a phone. */
export const FIGURE_WIDTH = 440;
export const TITLE_HEIGHT = 28;
/** Room under a plot for the ticks and the label of its x axis. */
export const FOOT_HEIGHT = 44;
const FONT_SIZE = 13;

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export function round(pixels: number): number {
  return Math.round(pixels * 10) / 10;
}

/** An estimate, on the generous side: the reader's font is unknown. */
export function textWidth(text: string): number {
  return [...text].length * 0.62 * FONT_SIZE;
}

export function shorten(text: string, width: number): string {
  if (textWidth(text) <= width) return text;
  return [...text].slice(0, Math.max(1, Math.floor(width / textWidth("m")) - 1)).join("") + "…";
}

export function tickWidth({ ticks }: Axis): number {
  return Math.max(0, ...ticks.map(({ label }) => textWidth(label ?? "")));
}

/** Room beside a plot for the ticks and the label of a vertical axis. */
export function sideWidth(axis: Axis): number {
  return Math.max(28, tickWidth(axis)) + 31;
}

/** `y` is the middle of the line, so that a page may change the size of the font. */
export function text(x: number, y: number, anchor: "start" | "middle" | "end", content: string): Markup {
  return svg`<text x="${round(x)}" y="${round(y)}" dy=".35em" text-anchor="${anchor}">${content}</text>`;
}

function strokes(path: string, opacity: number): Content {
  return path && svg`<path d="${path}" fill="none" stroke="currentColor" stroke-opacity="${opacity}"/>`;
}

export function outline({ left, top, width, height }: Box): Content {
  return strokes(`M${round(left)} ${round(top)}h${round(width)}v${round(height)}h${round(-width)}z`, 0.55);
}

export function bottomAxis(box: Box, axis: Axis, grid = false): Content {
  const bottom = round(box.top + box.height);
  const ticks = axis.ticks.map(({ value, label }) => ({ at: round(box.left + box.width * axis.share(value)), label }));
  const major = ticks.filter(({ label }) => label !== undefined);
  return [
    grid && strokes(major.map(({ at }) => `M${at} ${round(box.top)}V${bottom}`).join(""), 0.1),
    strokes(ticks.map(({ at, label }) => `M${at} ${bottom}v${label ? 5 : 2.5}`).join(""), 0.55),
    major.map(({ at, label }) => text(at, bottom + 14, "middle", label ?? "")),
    text(box.left + box.width / 2, bottom + 32, "middle", shorten(axis.label, box.width + 80)),
  ];
}

/** `outward` is -1 for an axis on the left of the box, and 1 for one on its right. */
export function sideAxis(box: Box, axis: Axis, outward: -1 | 1, grid = false): Content {
  const edge = round(outward < 0 ? box.left : box.left + box.width);
  const bottom = box.top + box.height;
  const ticks = axis.ticks.map(({ value, label }) => ({ at: round(bottom - box.height * axis.share(value)), label }));
  const major = ticks.filter(({ label }) => label !== undefined);
  const labelX = round(edge + outward * (tickWidth(axis) + 21));
  return [
    grid && strokes(major.map(({ at }) => `M${round(box.left)} ${at}h${round(box.width)}`).join(""), 0.1),
    strokes(ticks.map(({ at, label }) => `M${edge} ${at}h${outward * (label ? 5 : 2.5)}`).join(""), 0.55),
    major.map(({ at, label }) => text(edge + outward * 8, at, outward < 0 ? "end" : "start", label ?? "")),
    svg`<g transform="translate(${labelX} ${round(bottom - box.height / 2)}) rotate(-90)">${text(0, 0, "middle", shorten(axis.label, box.height + 70))}</g>`,
  ];
}

/** Draws in the box's own coordinates and clips to it. A nested svg needs no id, so figures can share a page. */
export function inside({ left, top, width, height }: Box, content: Content): Markup {
  return svg`<svg x="${round(left)}" y="${round(top)}" width="${round(width)}" height="${round(height)}">${content}</svg>`;
}

/** In a page the figure takes the colour of the text around it; opened alone, it follows the reader's theme. */
export function figure(title: string, width: number, height: number, content: Content): string {
  const [w, h] = [Math.ceil(width), Math.ceil(height)];
  return svg`<svg xmlns="http://www.w3.org/2000/svg" class="${w > FIGURE_WIDTH ? "plot wide" : "plot"}" role="img" viewBox="0 0 ${w} ${h}" width="${w}" height="${h}" font-family="system-ui, sans-serif" font-size="${FONT_SIZE}" fill="currentColor">
<title>${title}</title>
<style>svg:root{color-scheme:light dark;color:CanvasText;background:Canvas}</style>
<g font-weight="600">${text(w / 2, 13, "middle", shorten(title, w - 8))}</g>
${content}
</svg>
`.text;
}
