// A table over density and pressure, bilinear in logarithms (Chen et al. 2019, 2.4 and 4.3). The paper keeps a second
// table for p(rho, e). Without one we invert the first, so that a state comes back from its energy unchanged.
import { exp, floor, gather, greater, lesser, load, log, Mask, P, Ptr, read, Real, RHO, ROW, store } from "../../lanes";
import { P_INF } from "../record";
import { byEnergy, byTemperature, inFull, stiffening } from "../request";
import { GRUNEISEN, INTERNAL, KELVIN, MODULUS, OWN_FIELDS } from "../state";
import {
  AXIS_COUNT,
  AXIS_DENSITY,
  AXIS_NODES,
  EDGE_SLACK,
  ENERGY_AXIS,
  ENERGY_PLANE,
  ENERGY_ZERO,
  FIRST_OWN_PLANE,
  KELVIN_PLANE,
  PLANE_COUNT,
  PLANES,
  PRESSURE_AXIS,
  PRESSURE_PLANE,
  RHO_AXIS,
  SOUND_SQUARED_PLANE,
  TABLE,
} from "../table-record";

export function nodesOf(axis: Ptr): Ptr {
  return i32(read(axis, AXIS_NODES));
}

export function countOf(axis: Ptr): i32 {
  return i32(read(axis, AXIS_COUNT));
}

export function planeOf(table: Ptr, plane: i32): Ptr {
  return i32(read(table, PLANES)) + plane * countOf(table + RHO_AXIS) * countOf(table + PRESSURE_AXIS);
}

function covers(axis: Ptr, x: Real): Mask {
  return x >= read(nodesOf(axis)) - EDGE_SLACK && x <= read(nodesOf(axis), countOf(axis) - 1) + EDGE_SLACK;
}

/** Node `j` of the line that lies `weight` of the way from the line at `first` to the one `stride` further. */
function onLine(plane: Ptr, first: Real, stride: i32, weight: Real, j: Real): Real {
  const near = gather(plane, first + j);
  return stride === 0 ? near : near + weight * (gather(plane + stride, first + j) - near);
}

/** The interval of a rising line that holds `x`, or the nearer of its last ones. Nodes without a value count as low. */
function search(plane: Ptr, first: Real, stride: i32, weight: Real, count: i32, x: Real): Real {
  let low: Real = 0;
  for (let span = count - 1; span > 1; span -= span >> 1) {
    const middle = low + f64(span >> 1);
    low = onLine(plane, first, stride, weight, middle) > x ? low : middle;
  }
  return low;
}

function intervalOf(axis: Ptr, x: Real): Real {
  const density = read(axis, AXIS_DENSITY);
  if (density === 0) return search(nodesOf(axis), 0, 0, 0, countOf(axis), x);
  const place = floor((x - read(nodesOf(axis))) * density);
  return place > 0 ? lesser(place, f64(countOf(axis) - 2)) : 0;
}

function weightIn(axis: Ptr, interval: Real, x: Real): Real {
  const start = gather(nodesOf(axis), interval);
  return (x - start) / (gather(nodesOf(axis) + 1, interval) - start);
}

function bilinear(plane: Ptr, count: i32, i: Real, wRho: Real, j: Real, weight: Real): Real {
  const low = onLine(plane, i * f64(count), count, wRho, j);
  return low + weight * (onLine(plane + 1, i * f64(count), count, wRho, j) - low);
}

/** ln(p + pInf) at which a plane has the value `x`. */
function invert(table: Ptr, plane: i32, i: Real, wRho: Real, x: Real): Real {
  const count = countOf(table + PRESSURE_AXIS);
  const nodes = nodesOf(table + PRESSURE_AXIS);
  const first = i * f64(count);
  const j = search(planeOf(table, plane), first, count, wRho, count, x);
  const low = onLine(planeOf(table, plane), first, count, wRho, j);
  const weight = (x - low) / (onLine(planeOf(table, plane) + 1, first, count, wRho, j) - low);
  return gather(nodes, j) + weight * (gather(nodes + 1, j) - gather(nodes, j));
}

/** Outside the table the modulus is NaN. The pressure is extrapolated there, only so that the report can name it. */
export function describeTabulated(eos: Ptr, request: i32, state: Ptr): void {
  const table = i32(read(eos, TABLE));
  const pInf = stiffening(eos, request);
  const rho = load(state, RHO);
  const cold = pInf + read(table, ENERGY_ZERO) * rho;
  const logRho = log(rho);
  const i = intervalOf(table + RHO_AXIS, logRho);
  const wRho = weightIn(table + RHO_AXIS, i, logRho);
  let inside = covers(table + RHO_AXIS, logRho);

  let logQ: Real = 0;
  const energies = table + ENERGY_AXIS;
  if (byTemperature(request)) logQ = invert(table, KELVIN_PLANE, i, wRho, log(load(state, KELVIN)));
  else if (!byEnergy(request)) logQ = log(load(state, P) + pInf);
  else if (countOf(energies) === 0) {
    logQ = invert(table, ENERGY_PLANE, i, wRho, log(greater(load(state, INTERNAL) - cold, 0) / rho));
  } else {
    const logE = log((load(state, INTERNAL) - pInf + read(eos, P_INF)) / rho);
    const k = intervalOf(energies, logE);
    logQ = bilinear(i32(read(table, PRESSURE_PLANE)), countOf(energies), i, wRho, k, weightIn(energies, k, logE));
    inside = inside && covers(energies, logE);
  }
  if (byTemperature(request) || byEnergy(request)) store(state, P, exp(logQ) - pInf);
  inside = inside && covers(table + PRESSURE_AXIS, logQ);

  const count = countOf(table + PRESSURE_AXIS);
  const j = intervalOf(table + PRESSURE_AXIS, logQ);
  const wP = weightIn(table + PRESSURE_AXIS, j, logQ);
  const energy = planeOf(table, ENERGY_PLANE);
  if (!byEnergy(request)) store(state, INTERNAL, rho * exp(bilinear(energy, count, i, wRho, j, wP)) + cold);
  store(state, MODULUS, inside ? rho * exp(bilinear(planeOf(table, SOUND_SQUARED_PLANE), count, i, wRho, j, wP)) : NaN);
  if (!inFull(request)) return;

  const nodes = nodesOf(table + PRESSURE_AXIS);
  const rise = bilinear(energy, count, i, wRho, j, 1) - bilinear(energy, count, i, wRho, j, 0);
  const slope = (gather(nodes + 1, j) - gather(nodes, j)) / rise;
  store(state, GRUNEISEN, (slope * exp(logQ)) / (load(state, INTERNAL) - cold));
  store(state, KELVIN, exp(bilinear(planeOf(table, KELVIN_PLANE), count, i, wRho, j, wP)));
  for (let plane = FIRST_OWN_PLANE; plane < i32(read(table, PLANE_COUNT)); plane++) {
    store(state, OWN_FIELDS + (plane - FIRST_OWN_PLANE) * ROW, bilinear(planeOf(table, plane), count, i, wRho, j, wP));
  }
}
