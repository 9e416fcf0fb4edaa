import type { Case } from "../../case/types";
import { formatError, formatNumber } from "../../io/plot/numbers";
import { schemeText } from "../../io/report/case";
import { inline } from "../case-text";
import { table } from "../dom";
import type { Frame } from "../engine/frame";
import { LANE_NAMES } from "../engine/lanes";

export function laneTitles(flows: Case[]): string[] {
  if (flows.length === 1) return flows.map(schemeText);
  // Two schemes go by what sets them apart.
  const [first, second] = flows.map(({ scheme }) => scheme);
  const keys = Object.keys(first).filter((key) => JSON.stringify(first[key]) !== JSON.stringify(second[key]));
  const words = ({ scheme }: Case): string[] =>
    (keys.includes("method") ? ["method", "flux"] : keys.slice(0, 2))
      .filter((key) => scheme[key] !== undefined)
      .map((key) => (key === "method" ? scheme.method : `${key} ${inline(scheme[key])}`));
  return flows.map((flow, k) => `${LANE_NAMES[k]}: ${words(flow).join(", ") || schemeText(flow)}`);
}

/** Each lane's progress and speed, and its errors in the field on show. */
export function readout({ lanes, field }: Frame, titles: string[]): HTMLElement {
  const norms = lanes.some(({ errors }) => errors?.[field]) ? (["L1", "L2", "Linf"] as const) : [];
  return table({
    columns: [
      "Scheme",
      "Steps",
      ...norms.map((norm) => `${norm.replace("inf", "∞")} of ${field}`),
      "Mcell/s",
      "Threads",
    ],
    rows: lanes.map(({ steps, errors, cellUpdatesPerSecond, threads }, k) => [
      titles[k],
      steps,
      ...norms.map((norm) => formatError(errors?.[field]?.[norm])),
      formatNumber(cellUpdatesPerSecond / 1e6, 2),
      threads,
    ]),
  });
}
