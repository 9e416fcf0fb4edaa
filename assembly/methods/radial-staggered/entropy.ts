// The entropy p^(3/4) W and its flux p^(3/4) u, where u is the four-velocity (Kunik, Liu and Warnecke 2020, 2.12).
import { clear, LANES, load, Ptr, read, sqrt, store, write } from "../../lanes";
import { linearDensityShare } from "../../models/relativistic/recover-barotropic";
import { levelStride } from "./march";
import {
  A,
  B,
  ENTROPY,
  ENTROPY_FLUX,
  FOUR_VELOCITY,
  MEASURES,
  PRESSURE,
  STEEPEST_FALL,
  STEEPEST_NODE,
  STEEPEST_RISE,
  TOTAL_ENERGY,
  TOTAL_ENTROPY,
} from "./rows";

/** Rows `levelStride` apart. */
declare const description: Ptr;
declare const volumes: Ptr;

export function describe(level: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const a = load(level + i, A * levelStride);
    const b = load(level + i, B * levelStride);
    const p = (a / 3) * linearDensityShare(1.0 / 3.0, ((a - b) / a) * ((a + b) / a));
    const lorentz = 0.5 * sqrt((a + p) / p);
    const fourVelocity = (lorentz * b) / (a + p);
    const proper = sqrt(p) * sqrt(sqrt(p));
    store(description + i, PRESSURE * levelStride, p);
    store(description + i, FOUR_VELOCITY * levelStride, fourVelocity);
    store(description + i, ENTROPY * levelStride, proper * lorentz);
    store(description + i, ENTROPY_FLUX * levelStride, proper * fourVelocity);
  }
}

/** The record of rows.ts, for `count` cells. A shock is admissible if the velocity falls outwards across it. */
export function measure(level: Ptr, count: i32, out: Ptr): void {
  describe(level, count);
  clear(out, MEASURES);
  const speeds = description + FOUR_VELOCITY * levelStride;
  let energy = 0.0;
  let entropy = 0.0;
  for (let i = 0; i < count; i++) {
    energy += read(volumes, i) * read(level + i, A * levelStride);
    entropy += read(volumes, i) * read(description + i, ENTROPY * levelStride);
    const rise = i > 0 ? read(speeds, i) - read(speeds, i - 1) : 0.0;
    if (rise > read(out, STEEPEST_RISE)) write(out, STEEPEST_RISE, rise);
    if (-rise <= read(out, STEEPEST_FALL)) continue;
    write(out, STEEPEST_FALL, -rise);
    write(out, STEEPEST_NODE, i);
  }
  write(out, TOTAL_ENERGY, energy);
  write(out, TOTAL_ENTROPY, entropy);
}
