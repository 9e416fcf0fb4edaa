// Where a liquid meets a gas, plain slopes hand the liquid's pressure to the light cell and the gas's velocity to the
// stiff one, and round-off grows into noise as large as the pressure. Across an interface the smooth quantities are
// grad(p) / rho and rho c^2 div(u), so those are limited instead.
import {
  abs,
  any,
  greater,
  LANES,
  lesser,
  load,
  Mask,
  normalRow,
  P,
  Ptr,
  read,
  readInt,
  Real,
  RHO,
  store,
} from "../../lanes";
import { ghosts } from "../../methods/cells/layout";
import { highEdge, lowEdge } from "../../methods/finite-volume/edges";
import { ROW_EDGES, ROW_STATES, ROW_STENCIL } from "../../methods/finite-volume/records";
import { minmod } from "../../reconstruction/limiters";
import { stiffness } from "../euler/gas";
import { piOf, stiffnessTimesG } from "./closure";
import { gravity } from "./layout";

/** A neighbour is of other stuff if its composition alone changes rho c^2 by this share. */
const CONTRAST: f64 = 0.25;

export function differs(state: Ptr, other: Ptr): Mask {
  return abs(piOf(other) - piOf(state)) > CONTRAST * lesser(stiffnessTimesG(state), stiffnessTimesG(other));
}

/** @inline */
export function nearInterface(before: Ptr, state: Ptr, after: Ptr): Mask {
  // Without tension G rho c^2 is at least PI, which settles it for most cells.
  const least = lesser(piOf(state), lesser(piOf(before), piOf(after)));
  const spread = greater(piOf(state), greater(piOf(before), piOf(after))) - least;
  let near = spread > CONTRAST * least || lesser(load(state, P), lesser(load(before, P), load(after, P))) < 0;
  if (any(near)) near = differs(state, before) || differs(state, after);
  return near;
}

function replaceEdges(edges: Ptr, axis: i32, at: i32, middle: Real, halfSlope: Real, which: Mask): void {
  store(lowEdge(edges, axis), at, which ? middle - halfSlope : load(lowEdge(edges, axis), at));
  store(highEdge(edges, axis), at, which ? middle + halfSlope : load(highEdge(edges, axis), at));
}

/** The rise from a cell's centre to its face with `other`, if acceleration is the same on both sides. */
function pressureRise(state: Ptr, other: Ptr): Real {
  return (load(other, P) - load(state, P)) * (load(state, RHO) / (load(state, RHO) + load(other, RHO)));
}

/** The same for velocity, if pressure changes at one rate on both sides. */
function velocityRise(state: Ptr, other: Ptr, normal: i32): Real {
  return (load(other, normal) - load(state, normal)) * (stiffness(other) / (stiffness(state) + stiffness(other)));
}

/** From the centre of a cell to its upper edge. */
export function pressureSlope(before: Ptr, state: Ptr, after: Ptr): Real {
  return minmod(-pressureRise(state, before), pressureRise(state, after));
}

export function velocitySlope(before: Ptr, state: Ptr, after: Ptr, normal: i32): Real {
  return minmod(-velocityRise(state, before, normal), velocityRise(state, after, normal));
}

/** `prediction` is the time for which gravity has acted on the edges already. */
export function limitAtInterfaces(row: Ptr, axis: i32, count: i32, prediction: f64): void {
  const states = readInt(row, ROW_STATES);
  const edges = readInt(row, ROW_EDGES);
  const stencil = ROW_STENCIL + 4 * axis;
  const before = readInt(row, stencil + 1);
  const after = readInt(row, stencil + 2);
  const normal = normalRow(axis);
  for (let i = 0; i < count; i += LANES) {
    const state = states + i;
    if (ghosts === 2 && !any(piOf(before + i) !== piOf(state) || piOf(after + i) !== piOf(state))) continue;
    let near = nearInterface(before + i, state, after + i);
    if (ghosts > 2)
      near = near || differs(state, readInt(row, stencil) + i) || differs(state, readInt(row, stencil + 3) + i);
    if (!any(near)) continue;
    const riseP = pressureSlope(before + i, state, after + i);
    const riseU = velocitySlope(before + i, state, after + i, normal);
    replaceEdges(edges + i, axis, P, load(state, P), riseP, near);
    replaceEdges(edges + i, axis, normal, load(state, normal) + prediction * read(gravity, axis), riseU, near);
  }
}
