import { rgb } from "d3-color";
import { interpolateGreys, interpolateInferno, interpolateRdBu, interpolateViridis } from "d3-scale-chromatic";
import { openRange, shareOf } from "./axis";
import { finiteRange, magnitude, type Range } from "./numbers";

const RAMPS = {
  linear: interpolateViridis,
  log: interpolateInferno,
  diverging: (share: number) => interpolateRdBu(1 - share),
  grey: (share: number) => interpolateGreys(1 - share),
};

/** `diverging` is centred on zero; `grey` is linear from black to white. */
export type ScaleKind = keyof typeof RAMPS;

export interface ColourScale {
  kind: ScaleKind;
  range: Range;
}

/** Odd, so that zero has a shade of its own; with "no value" they just fill a PNG palette. */
export const SHADES = 255;

const tables = new Map<ScaleKind, Uint8Array>();

/** Red, green, blue and alpha of each shade, from the lowest. */
export function colourTable(kind: ScaleKind): Uint8Array {
  const table = tables.get(kind) ?? new Uint8Array(4 * SHADES);
  if (tables.has(kind)) return table;
  for (let shade = 0; shade < SHADES; shade++) {
    const { r, g, b } = rgb(RAMPS[kind](shade / (SHADES - 1)));
    table.set([r, g, b, 255], 4 * shade);
  }
  tables.set(kind, table);
  return table;
}

/** One scale that covers all the lists. */
export function colourScale(lists: readonly ArrayLike<number>[], kind: ScaleKind = "linear"): ColourScale {
  const range = finiteRange(lists, kind === "log");
  if (kind === "diverging" && range) return { kind, range: openRange([-magnitude(range), magnitude(range)]) };
  return { kind, range: openRange(range, kind === "log") };
}

/** The share of the values that lie above the floor, yet too low for a linear scale to tell them from it. */
function hiddenShare(lists: readonly ArrayLike<number>[], [low, high]: Range): number {
  let [hidden, count] = [0, 0];
  for (const values of lists) {
    for (let k = 0; k < values.length; k++) if (values[k] > 2 * low && values[k] < high / 30) hidden++;
    count += values.length;
  }
  return hidden / count;
}

/**
 * Log for positive values that are spread over many decades (a cold background alone does not count), diverging for
 * values well on both sides of zero, or else linear.
 */
export function suitableScale(lists: readonly ArrayLike<number>[], mayBeLog = true): ScaleKind {
  const [low, high] = finiteRange(lists) ?? [0, 0];
  if (mayBeLog && low > 0 && high > 300 * low && hiddenShare(lists, [low, high]) > 0.05) return "log";
  return Math.min(-low, high) > 0.02 * (high - low) ? "diverging" : "linear";
}

/** From a value to its shade. Values beyond the range take the shade at its end. */
export function shader({ kind, range }: ColourScale): (value: number) => number {
  const [low, high] = range;
  const share = shareOf(range, kind === "log");
  return (value) => Math.round((SHADES - 1) * share(value < low ? low : value > high ? high : value));
}
