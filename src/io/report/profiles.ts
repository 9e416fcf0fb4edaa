import { linePlot, type Series } from "../plot";
import { fieldScale, fieldsNamed, fieldTitle, type Fields } from "./fields";

/** Fields along a line. */
export interface Profile {
  x: ArrayLike<number>;
  fields: Fields;
}

export type Layer = Profile & Pick<Series, "label" | "style" | "colour">;

/** Measured points, by the name of their field. */
export type Overlays = Record<string, Pick<Series, "label" | "x" | "y">[]>;

/** Profiles keep a linear axis for longer than maps do: Toro's tubes, with jumps of 10^5, are known in that form. */
const LOG_DECADES = 5.5;

export function exactLayer(profile: Profile): Layer {
  return { ...profile, label: "exact", colour: "ink" };
}

/** One plot for each name, with later layers on top. */
export function profilePlots(names: string[], layers: Layer[], xLabel: string, overlays: Overlays = {}): string[] {
  return names.map((name) => {
    const drawn = layers.flatMap(({ fields, ...layer }) => fieldsNamed([fields], name).map((y) => ({ ...layer, y })));
    const measured = (Object.hasOwn(overlays, name) ? overlays[name] : []).map((points, k): Series => ({
      ...points,
      style: "points",
      colour: k + 1,
    }));
    const computed = drawn.filter(({ colour }) => colour !== "ink");
    const scale = fieldScale(
      name,
      (computed.length > 0 ? computed : drawn).map(({ y }) => y),
      LOG_DECADES,
    );
    return linePlot({
      title: fieldTitle(name),
      x: { label: xLabel },
      y: { label: name, log: scale === "log" },
      series: [...drawn, ...measured],
    });
  });
}
