// Characteristic tracing (Banks 2010, eq. 4.4): an edge is advanced only by the waves that move towards it.
import { greater, LANES, lesser, load, normalRow, P, Ptr, readInt, Real, RHO, store } from "../../lanes";
import { dimensions, perSpacing } from "../../methods/cells/layout";
import { highEdge, lowEdge, slopeOf, sweeps } from "../../methods/finite-volume/edges";
import { ROW_AXES, ROW_EDGES, ROW_STATES } from "../../methods/finite-volume/records";
import { velocities } from "../velocities";
import { soundSpeed } from "./gas";
import { flattenUnphysical, predict } from "./predictor";

function addTo(edge: Ptr, row: i32, change: Real): void {
  store(edge, row, load(edge, row) + change);
}

function receding(speed: Real, upper: bool): Real {
  return upper ? lesser(speed, 0) : greater(speed, 0);
}

/** Takes back from each edge what the Hancock predictor gave it through the waves that move away from it. */
function dropRecedingWaves(state: Ptr, edges: Ptr, axis: i32, by: f64): void {
  const normal = normalRow(axis);
  const u = load(state, normal);
  const c = soundSpeed(state);
  const impedance = load(state, RHO) * c;
  const perSoundSquared = 1 / (c * c);
  const slopeP = slopeOf(edges, axis, P);
  const push = impedance * slopeOf(edges, axis, normal);
  const entropy = slopeOf(edges, axis, RHO) - slopeP * perSoundSquared;
  for (let side = 0; side < 2; side++) {
    const edge = side === 1 ? highEdge(edges, axis) : lowEdge(edges, axis);
    const slow = 0.5 * by * receding(u - c, side === 1) * (slopeP - push);
    const fast = 0.5 * by * receding(u + c, side === 1) * (slopeP + push);
    addTo(edge, RHO, (slow + fast) * perSoundSquared + by * receding(u, side === 1) * entropy);
    addTo(edge, P, slow + fast);
    addTo(edge, normal, (fast - slow) / impedance);
  }
  for (let n = 0; n < velocities; n++) {
    if (n === axis) continue;
    const shear = by * slopeOf(edges, axis, normalRow(n));
    addTo(lowEdge(edges, axis), normalRow(n), receding(u, false) * shear);
    addTo(highEdge(edges, axis), normalRow(n), receding(u, true) * shear);
  }
}

/** In place of `adjustEdges`. The terms across each axis are those of the unsplit Hancock predictor. */
export function traceEdges(row: Ptr, count: i32, step: f64): void {
  predict(row, count, step);
  for (let axis = 0; axis < dimensions; axis++) {
    if (!sweeps(readInt(row, ROW_AXES), axis)) continue;
    for (let i = 0; i < count; i += LANES) {
      dropRecedingWaves(readInt(row, ROW_STATES) + i, readInt(row, ROW_EDGES) + i, axis, step * perSpacing(axis));
    }
  }
  flattenUnphysical(row, count);
}
