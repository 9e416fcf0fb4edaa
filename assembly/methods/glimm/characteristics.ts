// Characteristic curves and their bands (Gremaud and Sun 2014, 4.3 and 4.4). One curve of each family starts at every
// cell centre. Places are counted in cells from the first centre, and are NaN once a curve has left the domain.
import { abs, copy, floor, LANES, lane, load, Ptr, read, ROW, store, TILE, U, write } from "../../lanes";
import { finish, primitives } from "../../models/hooks";
import { FAST, SLOW, SPEED, summarise } from "../../models/srhd/summary";
import { nextSlot } from "../../models/velocities";
import { fieldStride, nx, perDx, storedSlots } from "../cells/layout";
import { choiceScratch } from "./choice";
import { solver } from "./fans";
import { BAND_CURVES, BAND_MIDDLE, BAND_WIDTH, BLOCK, RELATIVISTIC_FLUID } from "./records";

declare const periodic: bool;
/** Three fields with ghost cells: the slow wave's speed, the flow's and the fast wave's. */
declare const speeds: Ptr;

/** The signal rate is that of |u| + c, which gives the sound speed of every model in which speeds add. */
function summariseNewtonian(cells: Ptr, states: Ptr, summary: Ptr, count: i32): void {
  const copies = choiceScratch;
  for (let slot = 0; slot < storedSlots; slot = nextSlot(slot))
    copy(copies + slot * ROW, cells + slot * fieldStride, count);
  finish(copies, copies, ROW, summary, count);
  for (let i = 0; i < count; i += LANES) {
    const u = load(states + i, U);
    const c = load(summary + i) / perDx - abs(u);
    store(summary + i, SLOW, u - c);
    store(summary + i, SPEED, u);
    store(summary + i, FAST, u + c);
  }
}

/** The tiles begin at the ghost cell -1. */
export function findSpeeds(tile: i32, state: Ptr): void {
  const start = tile * TILE - 1;
  const count = nx + 1 - start < TILE ? nx + 1 - start : TILE;
  const states = choiceScratch + 3 * BLOCK;
  const summary = choiceScratch + 2 * BLOCK;
  primitives(state + start, fieldStride, states, count);
  if (solver === RELATIVISTIC_FLUID) summarise(states, summary, count, U);
  else summariseNewtonian(state + start, states, summary, count);
  copy(speeds + start, summary + SLOW, count);
  copy(speeds + fieldStride + start, summary + SPEED, count);
  copy(speeds + 2 * fieldStride + start, summary + FAST, count);
}

/** Forward Euler, with the speed linear between centres. A periodic domain does not wrap the places themselves. */
export function moveCurves(tile: i32, curves: Ptr, wave: i32, step: f64): void {
  const end = (tile + 1) * TILE < nx ? (tile + 1) * TILE : nx;
  const length = f64(nx);
  for (let n = tile * TILE; n < end; n++) {
    const place = read(curves, n);
    if (place !== place) continue;
    const inside = periodic ? place - length * lane(floor((place + 0.5) / length), 0) : place;
    const below = i32(inside + 1) - 1;
    const at = speeds + wave * fieldStride + below;
    const next = place + step * perDx * (read(at) + (inside - f64(below)) * (read(at, 1) - read(at)));
    write(curves, n, periodic || (next >= -0.5 && next <= length - 0.5) ? next : NaN);
  }
}

function placeOf(curves: Ptr, n: i32): f64 {
  return n < nx ? read(curves, n) : read(curves, n - nx) + f64(nx);
}

function distance(a: f64, b: f64): f64 {
  return a < b ? b - a : a - b;
}

/**
 * The longest run of neighbours less than `epsilon` cells apart, or zeros. Gaps are taken without their sign, since
 * sampling can make curves cross.
 */
export function findBand(curves: Ptr, epsilon: f64, band: Ptr): void {
  let first = 0;
  let most = 1;
  write(band, BAND_CURVES, 0);
  write(band, BAND_WIDTH, 0);
  write(band, BAND_MIDDLE, 0);
  const end = periodic ? 2 * nx : nx;
  for (let last = 1; last < end; last++) {
    if (!(distance(placeOf(curves, last - 1), placeOf(curves, last)) < epsilon)) first = last;
    if (last - first < most || last - first >= nx) continue;
    most = last - first + 1;
    write(band, BAND_CURVES, f64(most));
    write(band, BAND_WIDTH, distance(placeOf(curves, first), placeOf(curves, last)));
    write(band, BAND_MIDDLE, placeOf(curves, (first + last) >> 1));
  }
}
