// One free flight of the Maxwellians, and its moments at the nodes (Dreyer et al. 1998, equations 1.9 to 1.15).
// All three quadratures are the sum (4.7); the trapezoidal rule takes its box in place of the node's Maxwellian.
import {
  clear,
  ENERGY,
  exp,
  LANES,
  load,
  log,
  MASS,
  Ptr,
  read,
  Real,
  RHO,
  ROW,
  sqrt,
  store,
  TILE,
  U,
} from "../../lanes";
import { velocities } from "../../models/velocities";
import { cellIndex, dimensions, fieldStride, nx, ny } from "../cells/layout";
import { sampleFeet } from "./feet";
import { block, nodes, record } from "./nodes";
import {
  ARRIVING,
  BLOCK_SIZE,
  BOX_CENTRE,
  BOX_HALF_SIDE,
  CENTRE,
  EXPONENT,
  FLUXES_PER_AXIS,
  MOMENT_SUMS,
  POINT_SIZE,
  POINT_WEIGHT,
  SPREAD,
  SUMS,
  THETA,
} from "./rows";

declare const points: Ptr;

const LOG_TWO_PI: f64 = 1.8378770664093453;

function centreRule(node: Ptr, halfSide: f64, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    store(block + i, SPREAD, halfSide > 0 ? halfSide : sqrt(load(node + i, fieldStride)));
    for (let axis = 0; axis < velocities; axis++) {
      if (halfSide > 0 && axis < dimensions) store(block + i, CENTRE + axis * ROW, read(record, BOX_CENTRE + axis));
      else store(block + i, CENTRE + axis * ROW, load(node + i, (2 + axis) * fieldStride));
    }
  }
}

/** The gas's velocity at the foot, less CENTRE. */
function drift(at: Ptr, axis: i32): Real {
  return load(at, U + axis * ROW) - load(at, CENTRE + axis * ROW);
}

function add(at: Ptr, row: i32, amount: Real): void {
  store(at, row, load(at, row) + amount);
}

function findArrivals(point: Ptr, count: i32): void {
  const zx: Real = read(point);
  const zy: Real = read(point, 1);
  const zz: Real = read(point, 2);
  const weight: Real = read(point, POINT_WEIGHT);
  for (let i = 0; i < count; i += LANES) {
    const at = block + i;
    const spread = load(at, SPREAD);
    const coldness = 1 / load(at, THETA);
    const x = spread * zx - drift(at, 0);
    let squared = x * x;
    const ratio = spread * spread * coldness;
    let narrowing = ratio;
    if (dimensions > 1) {
      const y = spread * zy - drift(at, 1);
      squared += y * y;
      if (dimensions > 2) {
        const z = spread * zz - drift(at, 2);
        squared += z * z;
        narrowing *= sqrt(ratio);
      }
    } else narrowing = sqrt(ratio);
    store(at, ARRIVING, weight * narrowing * load(at, RHO));
    store(at, EXPONENT, -0.5 * squared * coldness);
  }
  // A loop of its own has no registers to save around the call.
  for (let at = block; at < block + count; at += LANES)
    store(at, ARRIVING, exp(load(at, EXPONENT)) * load(at, ARRIVING));
}

/** Along the axes that the grid lacks, molecules bring the mean velocity and thermal energy of their foot point. */
function addArrivals(point: Ptr, count: i32): void {
  const zx: Real = read(point);
  const zy: Real = read(point, 1);
  const zz: Real = read(point, 2);
  const zSquared = zx * zx + zy * zy + zz * zz;
  const hidden: Real = f64(3 - dimensions);
  for (let i = 0; i < count; i += LANES) {
    const at = block + i;
    const mass = load(at, ARRIVING);
    const spread = load(at, SPREAD);
    const push = mass * spread;
    let energy = spread * spread * zSquared + hidden * load(at, THETA);
    add(at, SUMS + U, push * zx);
    if (dimensions > 1) add(at, SUMS + U + ROW, push * zy);
    if (dimensions > 2) add(at, SUMS + U + 2 * ROW, push * zz);
    for (let axis = dimensions; axis < velocities; axis++) {
      const across = drift(at, axis);
      add(at, SUMS + U + axis * ROW, mass * across);
      energy += across * across;
    }
    add(at, SUMS + MASS, mass);
    add(at, SUMS + ENERGY, mass * energy);
  }
}

function molecularVelocity(at: Ptr, point: Ptr, axis: i32): Real {
  if (axis >= dimensions) return load(at, U + axis * ROW);
  return load(at, CENTRE + axis * ROW) + load(at, SPREAD) * read(point, axis);
}

/** The kinetic fluxes (1.9), and the kinetic entropy with its flux (1.12). */
function addHigherMoments(point: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const at = block + i;
    const theta = load(at, THETA);
    let squared = f64(3 - dimensions) * theta;
    let thermal = squared;
    for (let axis = 0; axis < velocities; axis++) {
      const c = molecularVelocity(at, point, axis);
      const peculiar = c - load(at, U + axis * ROW);
      squared += c * c;
      thermal += peculiar * peculiar;
    }
    const minusLogF = 1.5 * (LOG_TWO_PI + log(theta)) - log(load(at, RHO)) + (0.5 * thermal) / theta;
    add(at, MOMENT_SUMS, load(at, ARRIVING) * minusLogF);
    for (let axis = 0; axis < dimensions; axis++) {
      const flux = load(at, ARRIVING) * molecularVelocity(at, point, axis);
      const sums = at + MOMENT_SUMS + (1 + axis * FLUXES_PER_AXIS) * ROW;
      add(sums, MASS, flux);
      add(sums, ENERGY, 0.5 * flux * squared);
      for (let n = 0; n < velocities; n++) add(sums, U + n * ROW, flux * molecularVelocity(at, point, n));
      add(sums, (FLUXES_PER_AXIS - 1) * ROW, flux * minusLogF);
    }
  }
}

function storeState(cells: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const at = block + i;
    const rho = load(at, SUMS + MASS);
    let energy = 0.5 * load(at, SUMS + ENERGY);
    for (let axis = 0; axis < velocities; axis++) {
      const centre = load(at, CENTRE + axis * ROW);
      const relative = load(at, SUMS + U + axis * ROW);
      energy += centre * (relative + 0.5 * rho * centre);
      store(cells + i, (2 + axis) * fieldStride, rho * centre + relative);
    }
    store(cells + i, 0, rho);
    store(cells + i, fieldStride, energy);
  }
}

/** Advances up to TILE nodes of one row into `target`. `moments` takes the higher moments, unless it is 0. */
export function flyRow(item: i32, target: Ptr, moments: Ptr, pointCount: i32, tau: f64): void {
  const pieces = i32((nx + TILE - 1) / TILE);
  const row = i32(item / pieces);
  const start = (item % pieces) * TILE;
  const j = row % ny;
  const k = i32(row / ny);
  const count = nx - start < TILE ? nx - start : TILE;
  const first = cellIndex(start, j, k);
  const halfSide = read(record, BOX_HALF_SIDE);
  centreRule(nodes + first, halfSide, count);
  clear(block + SUMS, BLOCK_SIZE - SUMS);
  for (let point = points; point < points + pointCount * POINT_SIZE; point += POINT_SIZE) {
    sampleFeet(point, halfSide > 0, tau, start, j, k, count);
    findArrivals(point, count);
    addArrivals(point, count);
    if (moments !== 0) addHigherMoments(point, count);
  }
  storeState(target + first, count);
  for (let slot = 0; moments !== 0 && slot <= dimensions * FLUXES_PER_AXIS; slot++) {
    const to = moments + first + slot * fieldStride;
    for (let i = 0; i < count; i += LANES) store(to, i, load(block + i, MOMENT_SUMS + slot * ROW));
  }
}
