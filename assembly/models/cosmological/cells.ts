// The hooks of models/hooks.ts for the cosmological model. slots.ts says what is stored.
import {
  abs,
  any,
  EXTRA,
  exp,
  finite,
  greater,
  LANES,
  load,
  log,
  P,
  Ptr,
  read,
  Real,
  RHO,
  ROW,
  square,
  store,
  TINY,
  U,
  V,
  write,
} from "../../lanes";
import { cellIndex, dimensions, fieldStride, nx, ny } from "../../methods/cells/layout";
import { linearDensityShare } from "../relativistic/recover-barotropic";
import { signalRate } from "../signal-rate";
import { PRESSURE_SLACK } from "../srhd/slots";
import { velocities } from "../velocities";
import {
  energyOf,
  epsSquared,
  forwardSound,
  lightShare,
  LOG_B,
  momentumOf,
  pressureOf,
  properDensity,
  stiffness,
} from "./fluid";
import { FOUND_RHO, GEOMETRY_FIELD, PER_MOMENTUM, PROPER_FIELD } from "./slots";

/**
 * Contraction takes 1 - (eps m / E)^2 below round-off. A cell that is up to this far below zero is brought back to the
 * speed of light, less a few ulp, and counted. One that is further is unphysical.
 */
const LUMINAL: f64 = 1e-12;
const FEW_ULP: f64 = 1e-15;

/** Given: rho, p, u, v, a spare row and b. */
export function encode(given: Ptr, cells: Ptr, stride: i32, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const state = given + i;
    const contradicted = abs(load(state, P) - pressureOf(state)) > PRESSURE_SLACK * pressureOf(state);
    store(cells + i, 0, lightShare(state) < 1 && !contradicted ? energyOf(state) : NaN);
    store(cells + i, stride, log(load(state, EXTRA)));
    for (let n = 0; n < velocities; n++) store(cells + i, (2 + n) * stride, momentumOf(state, U + n * ROW));
  }
}

export function primitives(cells: Ptr, stride: i32, states: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const cell = cells + i;
    const perMomentum = load(cell, PER_MOMENTUM * stride);
    store(states + i, RHO, load(cell, FOUND_RHO * stride));
    store(states + i, LOG_B, load(cell, stride));
    store(states + i, U, perMomentum * load(cell, 2 * stride));
    if (velocities > 1) store(states + i, V, perMomentum * load(cell, 3 * stride));
  }
}

/** (4.42), in a form that cancels neither at rest nor for eps = 0. Fluid too thin for doubles counts as a vacuum. */
export function finish(cells: Ptr, _previous: Ptr, stride: i32, rates: Ptr, count: i32): void {
  const perInertia = 1 / (1 + stiffness());
  for (let i = 0; i < count; i += LANES) {
    const cell = cells + i;
    const energy = load(cell);
    const perEnergy: Real = energy > TINY ? 1 / energy : 0;
    const x = load(cell, 2 * stride) * perEnergy;
    const y: Real = velocities > 1 ? load(cell, 3 * stride) * perEnergy : 0;
    const gap = 1 - epsSquared * (square(x) + square(y));
    if (any(gap < 0)) {
      const brake: Real = gap < 0 && gap >= -LUMINAL ? 1 + 0.5 * gap : 1;
      for (let n = 2; n < 2 + velocities; n++) store(cell, n * stride, brake * load(cell, n * stride));
    }
    // (E + eps^2 p) / E
    const enthalpy =
      1 + greater(stiffness() * linearDensityShare(stiffness(), greater(gap, 0)), FEW_ULP - greater(gap, 0));
    const perEnthalpy = 1 / enthalpy;
    store(cell, FOUND_RHO * stride, abs(energy) <= TINY ? 0 : energy * enthalpy * perInertia);
    store(cell, PER_MOMENTUM * stride, gap >= -LUMINAL ? perEnergy * perEnthalpy : perEnergy);
    const alongY: Real = dimensions > 1 ? forwardSound(abs(y) * perEnthalpy) : 0;
    const rate = signalRate(forwardSound(abs(x) * perEnthalpy), alongY, 0);
    const physical = energy >= -TINY && gap >= -LUMINAL && finite(energy + load(cell, stride));
    store(rates + i, 0, physical ? rate : NaN);
  }
}

export function decode(cells: Ptr, stride: i32, fields: Ptr, count: i32): void {
  primitives(cells, stride, fields, count);
  for (let i = 0; i < count; i += LANES) {
    store(fields + i, GEOMETRY_FIELD * ROW, exp(load(fields + i, LOG_B)));
    store(fields + i, PROPER_FIELD * ROW, properDensity(fields + i));
    store(fields + i, P, pressureOf(fields + i));
  }
}

/** Counts the cells at the speed of light. */
export function measure(state: Ptr, out: Ptr): void {
  let count = 0;
  for (let j = 0; j < ny; j++) {
    const first = state + cellIndex(0, j, 0);
    for (let cell = first; cell < first + nx; cell++) {
      const perMomentum = read(cell, PER_MOMENTUM * fieldStride);
      const u = perMomentum * read(cell, 2 * fieldStride);
      const v = velocities > 1 ? perMomentum * read(cell, 3 * fieldStride) : 0.0;
      if (epsSquared * (u * u + v * v) > 1 - LUMINAL) count++;
    }
  }
  write(out, 0, count);
}
