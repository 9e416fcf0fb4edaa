// A case's sampled data travel among a checkpoint's arrays, since its header is JSON.
import type { Case, Samples } from "../../case/types";
import { isMapping } from "../../case/words";

type Arrays = Record<string, Float64Array>;

const PREFIX = "data/";

export function isDataArray(name: string): boolean {
  return name.startsWith(PREFIX);
}

/** The case with the number of axes in place of each field's arrays, and those arrays. */
export function detachData(flow: Case): { flow: Case; arrays: Arrays } {
  if (!flow.data) return { flow, arrays: {} };
  const arrays: Arrays = {};
  const entries = Object.entries(flow.data).map(([name, { axes, values, ...rest }]) => {
    [values, ...axes].forEach((array, k) => (arrays[`${PREFIX}${name}/${k}`] = array));
    return [name, { ...rest, axes: axes.length }];
  });
  return { flow: { ...flow, data: Object.fromEntries(entries) }, arrays };
}

export function attachData(flow: Case, arrays: Arrays): Case {
  if (!isMapping(flow.data)) return flow;
  const entries = Object.entries(flow.data).map(([name, entry]): [string, Samples] => {
    const [values, ...axes] = [0, 1, 2, 3].flatMap((k) => arrays[`${PREFIX}${name}/${k}`] ?? []);
    return [name, { ...entry, axes, values }];
  });
  return { ...flow, data: Object.fromEntries(entries) };
}
