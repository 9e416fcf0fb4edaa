// The hooks of models/hooks.ts for shallow water. Stored: depth, bottom (whose flux is zero), discharge and energy.
import { abs, EXTRA, finite, greater, LANES, load, P, Ptr, Real, ROW, store, TINY, U, V } from "../../lanes";
import { signalRate } from "../signal-rate";
import { velocities } from "../velocities";
import { DEPTH, g, LEVEL, thrust, waveSpeed } from "./water";

/** The relative difference allowed between a given p and g h^2 / 2. */
declare const pressureTolerance: f64;

/** Given: depth, p, u, v, level and bottom. */
export function encode(given: Ptr, cells: Ptr, stride: i32, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const state = given + i;
    const level = load(state, 4 * ROW);
    const bottom = load(state, 5 * ROW);
    const depth = level === level ? greater(level - bottom, 0) : load(state, DEPTH);
    const contradicted = abs(load(state, P) - thrust(depth)) > pressureTolerance * thrust(depth);
    store(cells + i, 0, contradicted ? NaN : depth);
    store(cells + i, stride, bottom);
    for (let n = 0; n < velocities; n++) store(cells + i, (2 + n) * stride, depth * load(state, U + n * ROW));
  }
}

/** Water too thin for doubles to hold its velocity counts as dry. It stays in its cell. */
function wetDepth(cell: Ptr): Real {
  return load(cell) > TINY ? load(cell) : 0;
}

function perDepth(cell: Ptr): Real {
  return load(cell) > TINY ? 1 / load(cell) : 0;
}

export function primitives(cells: Ptr, stride: i32, states: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const cell = cells + i;
    const depth = wetDepth(cell);
    const inverse = perDepth(cell);
    store(states + i, DEPTH, depth);
    store(states + i, LEVEL, depth + load(cell, stride));
    store(states + i, U, load(cell, 2 * stride) * inverse);
    if (velocities > 1) store(states + i, V, load(cell, 3 * stride) * inverse);
  }
}

export function finish(cells: Ptr, _previous: Ptr, stride: i32, rates: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const cell = cells + i;
    const depth = load(cell);
    const inverse = perDepth(cell);
    const u = load(cell, 2 * stride) * inverse;
    const v: Real = velocities > 1 ? load(cell, 3 * stride) * inverse : 0;
    const c = waveSpeed(depth);
    const energy = depth * (0.5 * (u * u + v * v) + g * (0.5 * depth + load(cell, stride)));
    // The spare lane of an odd row is a ghost cell, whose energy nothing reads.
    store(cell, 5 * stride, energy);
    store(rates + i, 0, depth >= 0 && finite(energy) ? signalRate(abs(u) + c, abs(v) + c, 0) : NaN);
  }
}

/** Fields: depth, p, u, v, then the level and the bottom. */
export function decode(cells: Ptr, stride: i32, fields: Ptr, count: i32): void {
  primitives(cells, stride, fields, count);
  for (let i = 0; i < count; i += LANES) {
    store(fields + i, EXTRA, load(fields + i, LEVEL));
    store(fields + i, EXTRA + ROW, load(cells + i, stride));
    store(fields + i, DEPTH, load(cells + i));
    store(fields + i, P, thrust(load(cells + i)));
  }
}
