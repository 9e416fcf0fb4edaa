import type { Content } from "../markup";
import { linePlot, type Series } from "../plot";
import { finiteRange, type Range } from "../plot/numbers";
import { fieldScale, fieldsNamed, fieldTitle, type Fields } from "./fields";
import { figures } from "./page";

/** Fields along a line. */
export interface Profile {
  x: ArrayLike<number>;
  fields: Fields;
}

export type Layer = Profile & Pick<Series, "label" | "style" | "colour">;

/** Measured points, by the name of their field. */
export type Overlays = Record<string, Pick<Series, "label" | "x" | "y">[]>;

export interface ProfileOptions {
  overlays?: Overlays;
  /** Says what the fields mean. */
  model?: string;
}

/** On a log axis, an exact solution may stretch the range this far beyond the computed values. */
const REACH = 30;

export function exactLayer(profile: Profile): Layer {
  return { ...profile, label: "exact", colour: "ink" };
}

/** One field of each layer that has it. */
export function seriesOf(name: string, layers: Layer[]): (Series & { y: Float64Array })[] {
  return layers.flatMap(({ fields, ...layer }) => fieldsNamed([fields], name).map((y) => ({ ...layer, y })));
}

/** A plot of one field, with later layers on top; and the same on a log axis, if that shows more. */
export function profilePlots(
  name: string,
  layers: Layer[],
  xLabel: string,
  { overlays = {}, model }: ProfileOptions = {},
): string[] {
  const measured = (Object.hasOwn(overlays, name) ? overlays[name] : []).map((points, k): Series => ({
    ...points,
    style: "points",
    colour: layers.filter(({ colour }) => colour !== "ink").length + k,
  }));
  const series = [...seriesOf(name, layers), ...measured];
  const plot = { title: fieldTitle(name, model), x: { label: xLabel }, y: { label: name }, series };
  const computed = series.filter(({ colour }) => colour !== "ink").map(({ y }) => y);
  if (fieldScale(name, computed) !== "log") return [linePlot(plot)];

  const [inner = [1, 1], all = inner] = [computed, series.map(({ y }) => y)].map((lists) => finiteRange(lists, true));
  const range: Range = [Math.max(all[0], inner[0] / REACH) / 2, Math.min(all[1], inner[1] * REACH) * 2];
  const logarithmic = { ...plot, title: `${plot.title}, log scale`, y: { label: name, log: true, range } };
  return [linePlot(plot), linePlot(logarithmic)];
}

/** The plots of several fields, laid out so as to fill their rows. */
export function profileFigures(names: string[], layers: Layer[], xLabel: string, options?: ProfileOptions): Content {
  const plots = names.flatMap((name) => profilePlots(name, layers, xLabel, options));
  return figures(plots, [1, 2, 4].includes(plots.length) ? "large" : "small");
}
