// Relativistic gases, and random states for them.
import fc from "fast-check";

export const gases = [
  { type: "ideal", gamma: 5 / 3 },
  { type: "ideal", gamma: 4 / 3 },
  { type: "ideal", gamma: 2 },
  { type: "mathews" },
  { type: "ryu-chattopadhyay" },
];

export function decades(low, high) {
  return fc.integer({ min: 100 * low, max: 100 * high }).map((n) => 10 ** (n / 100));
}

/** Three-velocities along the axis or oblique, with four-speeds from 0.01 to 10^`fastest`. */
export function velocities(fastest) {
  const angle = fc.integer({ min: 0, max: 359 }).map((degrees) => (degrees * Math.PI) / 180);
  return fc.tuple(decades(-2, fastest), fc.oneof(fc.constantFrom(0, 1), angle), angle).map(([size, tilt, turn]) => {
    const speed = size / Math.hypot(1, size);
    if (tilt === 0 || tilt === 1) return { u: speed * (2 * tilt - 1), v: 0, w: 0 };
    const across = speed * Math.sin(tilt);
    return { u: speed * Math.cos(tilt), v: across * Math.cos(turn), w: across * Math.sin(turn) };
  });
}
