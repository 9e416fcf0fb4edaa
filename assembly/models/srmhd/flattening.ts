// Slopes inside a strong, slow shock leave ripples behind it, so such cells lose them (after Colella and Woodward 1984).
import { abs, any, EXTRA, LANES, load, Mask, normalRow, P, Ptr, ROW, square } from "../../lanes";
import { dimensions } from "../../methods/cells/layout";
import { flattenEdges, slopeOf } from "../../methods/finite-volume/edges";

/** The least relative change, across a cell, of what gas and field together push with. */
const STRONG_SHOCK: f64 = 0.3;

/** The field counts, because a jump in gas pressure that it holds is no shock, however steep. */
function inShock(edges: Ptr, state: Ptr, axis: i32): Mask {
  const first = EXTRA + ((axis + 1) % 3) * ROW;
  const second = EXTRA + ((axis + 2) % 3) * ROW;
  const magnetic = 0.5 * (square(load(state, first)) + square(load(state, second)));
  const rise = load(state, first) * slopeOf(edges, axis, first) + load(state, second) * slopeOf(edges, axis, second);
  const steep = abs(slopeOf(edges, axis, P) + rise) > STRONG_SHOCK * (load(state, P) + magnetic);
  return steep && slopeOf(edges, axis, normalRow(axis)) < 0;
}

export function flattenShocks(edges: Ptr, states: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    let shocked = inShock(edges + i, states + i, 0);
    if (dimensions > 1) shocked = shocked || inShock(edges + i, states + i, 1);
    if (dimensions > 2) shocked = shocked || inShock(edges + i, states + i, 2);
    if (any(shocked)) flattenEdges(edges + i, states + i, shocked);
  }
}
