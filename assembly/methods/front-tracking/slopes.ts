import { Ptr, read, readInt, ROW, write } from "../../lanes";
import { nextSlot } from "../../models/velocities";
import { cellsAlong, dimensions } from "../cells/layout";
import { highEdge, lowEdge, primitiveSlots, sweeps } from "../finite-volume/edges";
import { ROW_AXES, ROW_CELL, ROW_EDGES } from "../finite-volume/records";
import { isPeriodic, nodeAt } from "./nodes";
import { activeCrossing, siteOf } from "./sites";

declare function adjustEdges(row: Ptr, count: i32, step: f64): void;

/** The first ghost cell of a side is treated like the node beside it, or a wall would leak. */
function within(index: i32, axis: i32): i32 {
  return isPeriodic(axis) ? index : index < 0 ? 0 : index < cellsAlong(axis) ? index : cellsAlong(axis) - 1;
}

function dropSlopes(edges: Ptr, axis: i32): void {
  for (let slot = 0; slot < primitiveSlots; slot = nextSlot(slot)) {
    const mean = 0.5 * (read(lowEdge(edges, axis), slot * ROW) + read(highEdge(edges, axis), slot * ROW));
    write(lowEdge(edges, axis), slot * ROW, mean);
    write(highEdge(edges, axis), slot * ROW, mean);
  }
}

/** The predictor's hook for edges. A slope across the front would spoil the next node too, which the correction trusts. */
export function adjustEdgesAtFront(row: Ptr, count: i32, step: f64): void {
  const first = readInt(row, ROW_CELL);
  const start = nodeAt(0, within(readInt(row, ROW_CELL + 1), 1));
  const cells = cellsAlong(0);
  for (let n = 0; n < count; n++) {
    const i = first + n;
    const site = siteOf(start + (i >= 0 && i < cells ? i : nodeAt(within(i, 0), 0)));
    for (let axis = 0; site !== 0 && axis < dimensions; axis++) {
      const parted = activeCrossing(site, 2 * axis) !== 0 || activeCrossing(site, 2 * axis + 1) !== 0;
      if (parted && sweeps(readInt(row, ROW_AXES), axis)) dropSlopes(readInt(row, ROW_EDGES) + n, axis);
    }
  }
  adjustEdges(row, count, step);
}
