import type { Case } from "../../case/types";
import type { Content } from "../markup";
import { varyingFields } from "./fields";
import { type Overlays, type Profile, profileFigures } from "./profiles";

/** The fields at one probe; `x` is the time. */
export interface ProbeSeries extends Profile {
  name: string;
}

/** The measurements that belong over profiles, or else over probes. */
export function overlaysOf({ output }: Case, { atProbes = false } = {}): Overlays {
  const measured = (output.measured ?? []).filter(({ probe }) => (probe !== undefined) === atProbes);
  const names = new Set(measured.flatMap(({ points }) => Object.keys(points)));
  const setsOf = (name: string): Overlays[string] =>
    measured.flatMap(({ label, points }) => (Object.hasOwn(points, name) ? { label, ...points[name] } : []));
  return Object.fromEntries([...names].map((name) => [name, setsOf(name)]));
}

/** A plot over time for each field that varies or was measured, with a line for each probe. */
export function probeFigures(probes: ProbeSeries[], flow: Case): Content {
  if (probes.length === 0) return false;
  const overlays = overlaysOf(flow, { atProbes: true });
  const { names, note } = varyingFields(probes.map(({ fields }) => fields));
  const drawn = Object.keys(probes[0].fields).filter((name) => names.includes(name) || Object.hasOwn(overlays, name));
  const layers = probes.map(({ name, ...profile }) => ({ ...profile, label: name }));
  return [profileFigures(drawn, layers, "t", { overlays, model: flow.model }), note];
}
