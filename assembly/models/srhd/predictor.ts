// The Hancock predictor (van Leer 1984), unsplit and in primitive variables: every edge moves with its cell's centre.
//
// With ' = d/dt + v.grad, w = e + p, four-velocity U = W v and expansion x = (dW/dt + div U) / W:
//   rho' = -rho x (or -w x for a barotropic fluid),   p' = -w a^2 x,   U' = a^2 x U - grad p / (w W),
// and dW/dt = v.dU/dt gives   x (1 - v^2 a^2) = div v - v.grad p / (w W^2).
import { isBarotropic } from "../../eos/barotropic";
import { fluidHeat, fluidSoundSquared, restDensity } from "../../eos/relativistic-fluid";
import { abs, all, any, LANES, load, Mask, normalRow, P, Ptr, readInt, Real, RHO, sqrt, U, V, W } from "../../lanes";
import { curved, highAreas, lowAreas, perDx, perDy, perDz } from "../../methods/cells/layout";
import { flattenEdges, highEdge, lowEdge, shiftEdges, slopeOf, sweeps } from "../../methods/finite-volume/edges";
import { ROW_AXES, ROW_CELL, ROW_EDGES, ROW_STATES } from "../../methods/finite-volume/records";
import { velocities } from "../velocities";
import { eos, fourSpeedSquared, isPhysical, soundDivisor, transverseSquared } from "./fluid";

/** A variable's change by advection; the weights are the cells that the fluid crosses, negated. @inline */
function carried(edges: Ptr, axes: i32, row: i32, byX: Real, byY: Real, byZ: Real): Real {
  let sum: Real = 0;
  if (sweeps(axes, 0)) sum = byX * slopeOf(edges, 0, row);
  if (sweeps(axes, 1)) sum += byY * slopeOf(edges, 1, row);
  if (sweeps(axes, 2)) sum += byZ * slopeOf(edges, 2, row);
  return sum;
}

/** @inline */
function across(edges: Ptr, axes: i32, axis: i32, row: i32, weight: Real): Real {
  return sweeps(axes, axis) ? weight * slopeOf(edges, axis, row) : 0;
}

function predict(row: Ptr, count: i32, step: f64): void {
  const states = readInt(row, ROW_STATES);
  const firstEdges = readInt(row, ROW_EDGES);
  const axes = readInt(row, ROW_AXES);
  const column = readInt(row, ROW_CELL);
  const byX: Real = -step * perDx;
  const byY: Real = -step * perDy;
  const byZ: Real = -step * perDz;
  const barotropic = isBarotropic(eos);
  for (let i = 0; i < count; i += LANES) {
    const state = states + i;
    const edges = firstEdges + i;
    const rho = load(state, RHO);
    const heat = fluidHeat(eos, rho, load(state, P));
    const inertia = restDensity(eos, rho) + heat;
    const soundSquared = fluidSoundSquared(eos, rho, load(state, P), heat);
    const speedSquared = fourSpeedSquared(state);
    const lorentz = sqrt(1 + speedSquared);
    const mobility = 1 / (inertia * lorentz);
    const perLorentz = mobility * inertia;
    const vx = load(state, U) * perLorentz;
    const vy = load(state, V) * perLorentz;
    const vz = load(state, W) * perLorentz;
    const carryX = byX * vx;
    const carryY = byY * vy;
    const carryZ = byZ * vz;

    const dP = carried(edges, axes, P, carryX, carryY, carryZ);
    const dU = carried(edges, axes, U, carryX, carryY, carryZ);
    const dV: Real = velocities > 1 ? carried(edges, axes, V, carryX, carryY, carryZ) : 0;
    const dW: Real = velocities > 2 ? carried(edges, axes, W, carryX, carryY, carryZ) : 0;
    let inflow = across(edges, axes, 0, U, byX) + across(edges, axes, 1, V, byY) + across(edges, axes, 2, W, byZ);
    if (curved && sweeps(axes, 0))
      inflow -= step * load(state, U) * (load(highAreas + column + i) - load(lowAreas + column + i));
    const drive = inflow - (vx * dU + vy * dV + vz * dW) - mobility * dP;
    const compression = (drive * lorentz) / soundDivisor(speedSquared, soundSquared);
    const braking = soundSquared * compression;

    const dRho = carried(edges, axes, RHO, carryX, carryY, carryZ);
    shiftEdges(edges, axes, U, dU + mobility * across(edges, axes, 0, P, byX) - braking * load(state, U));
    if (velocities > 1)
      shiftEdges(edges, axes, V, dV + mobility * across(edges, axes, 1, P, byY) - braking * load(state, V));
    if (velocities > 2)
      shiftEdges(edges, axes, W, dW + mobility * across(edges, axes, 2, P, byZ) - braking * load(state, W));
    shiftEdges(edges, axes, RHO, dRho + (barotropic ? inertia : rho) * compression);
    shiftEdges(edges, axes, P, dP + inertia * braking);
  }
}

/** The sinh of the rapidity along an axis. */
function normalSinh(state: Ptr, normal: i32): Real {
  return load(state, normal) / sqrt(1 + transverseSquared(state, normal));
}

/** Whether the rapidity falls across the cell by more than about sqrt 2 times that of sound. */
function fallsFast(edges: Ptr, state: Ptr, axis: i32, soundSquared: Real): Mask {
  const normal = normalRow(axis);
  const low = normalSinh(lowEdge(edges, axis), normal);
  const high = normalSinh(highEdge(edges, axis), normal);
  const fall = low * sqrt(1 + high * high) - high * sqrt(1 + low * low);
  return fall * abs(fall) * (1 + transverseSquared(state, normal)) * (1 - soundSquared) > 2 * soundSquared;
}

/**
 * False too where gas could stream in through both edges faster than sound can leave: a collision would pile up in this
 * one cell for ever, and form no shocks. @inline
 */
function edgesAreUsable(edges: Ptr, state: Ptr, axis: i32, soundSquared: Real): Mask {
  const physical = isPhysical(lowEdge(edges, axis)) && isPhysical(highEdge(edges, axis));
  const slope = slopeOf(edges, axis, normalRow(axis));
  const steep = slope * abs(slope) < -soundSquared;
  if (!any(steep)) return physical;
  return physical && !(steep && fallsFast(edges, state, axis, soundSquared));
}

export function adjustEdges(row: Ptr, count: i32, step: f64): void {
  if (step > 0) predict(row, count, step);
  const edges = readInt(row, ROW_EDGES);
  const axes = readInt(row, ROW_AXES);
  const states = readInt(row, ROW_STATES);
  for (let i = 0; i < count; i += LANES) {
    const rho = load(states + i, RHO);
    const p = load(states + i, P);
    const soundSquared = fluidSoundSquared(eos, rho, p, fluidHeat(eos, rho, p));
    let usable: Mask = true;
    if (sweeps(axes, 0)) usable = edgesAreUsable(edges + i, states + i, 0, soundSquared);
    if (sweeps(axes, 1)) usable = usable && edgesAreUsable(edges + i, states + i, 1, soundSquared);
    if (sweeps(axes, 2)) usable = usable && edgesAreUsable(edges + i, states + i, 2, soundSquared);
    if (!all(usable)) flattenEdges(edges + i, states + i, !usable);
  }
}
