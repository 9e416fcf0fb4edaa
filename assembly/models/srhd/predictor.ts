// The Hancock predictor (van Leer 1984), unsplit and in primitive variables: every edge moves with its cell's centre.
//
// With ' = d/dt + v.grad, w = e + p, four-velocity U = W v and expansion x = (dW/dt + div U) / W:
//   rho' = -rho x (or -w x for a barotropic fluid),   p' = -w a^2 x,   U' = a^2 x U - grad p / (w W),
// and dW/dt = v.dU/dt gives   x (1 - v^2 a^2) = div v - v.grad p / (w W^2).
import { isBarotropic } from "../../eos/barotropic";
import { fluidHeat, fluidSoundSquared, restDensity } from "../../eos/relativistic-fluid";
import { all, LANES, load, Mask, P, Ptr, readInt, Real, RHO, sqrt, U, V, W } from "../../lanes";
import { curved, highAreas, lowAreas, perDx, perDy, perDz } from "../../methods/cells/layout";
import { flattenEdges, highEdge, lowEdge, shiftEdges, slopeOf, sweeps } from "../../methods/finite-volume/edges";
import { ROW_AXES, ROW_CELL, ROW_EDGES, ROW_STATES } from "../../methods/finite-volume/records";
import { velocities } from "../velocities";
import { eos, fourSpeedSquared, isPhysical, soundDivisor } from "./fluid";

/** A variable's change by advection; the weights are the cells that the fluid crosses, negated. */
function carried(edges: Ptr, axes: i32, row: i32, byX: Real, byY: Real, byZ: Real): Real {
  let sum: Real = 0;
  if (sweeps(axes, 0)) sum = byX * slopeOf(edges, 0, row);
  if (sweeps(axes, 1)) sum += byY * slopeOf(edges, 1, row);
  if (sweeps(axes, 2)) sum += byZ * slopeOf(edges, 2, row);
  return sum;
}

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

function edgesArePhysical(edges: Ptr, axis: i32): Mask {
  return isPhysical(lowEdge(edges, axis)) && isPhysical(highEdge(edges, axis));
}

export function adjustEdges(row: Ptr, count: i32, step: f64): void {
  if (step > 0) predict(row, count, step);
  const edges = readInt(row, ROW_EDGES);
  const axes = readInt(row, ROW_AXES);
  for (let i = 0; i < count; i += LANES) {
    let physical: Mask = true;
    for (let axis = 0; axis < 3; axis++)
      if (sweeps(axes, axis)) physical = physical && edgesArePhysical(edges + i, axis);
    if (!all(physical)) flattenEdges(edges + i, readInt(row, ROW_STATES) + i, !physical);
  }
}
