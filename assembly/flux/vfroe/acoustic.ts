import { greater, load, loadEither, Mask, normalRow, P, Ptr, Real, store } from "../../lanes";
import { soundSpeed } from "../../models/euler/gas";
import { velocities } from "../../models/velocities";
import { entropyFix, faceSide, faceValue, sonicSide } from "./frame";

export function mean(l: Ptr, r: Ptr, row: i32): Real {
  return 0.5 * (load(l, row) + load(r, row));
}

export function sonicSideOf(l: Ptr, r: Ptr, normal: i32): Real {
  if (!entropyFix) return 0;
  return sonicSide(load(l, normal), soundSpeed(l), load(r, normal), soundSpeed(r));
}

/**
 * Velocity and pressure at the face, for the problem linearised at density `rho` and sound speed `c`. The middle
 * pressure stops at `lowest`. Returns whether the gas at the face comes from the left.
 */
export function storeAcousticFace(l: Ptr, r: Ptr, rho: Real, c: Real, lowest: f64, face: Ptr, normal: i32): Mask {
  const u = mean(l, r, normal);
  const pressureJump = load(r, P) - load(l, P);
  const uMiddle = u - pressureJump / (2 * rho * c);
  const pMiddle = greater(mean(l, r, P) - 0.5 * rho * c * (load(r, normal) - load(l, normal)), lowest);
  const sonic = sonicSideOf(l, r, normal);
  const fromLeft = faceSide(sonic, u, pressureJump) < 0;
  for (let n = 0; n < velocities; n++) store(face, normalRow(n), loadEither(fromLeft, l, r, normalRow(n)));
  store(face, normal, faceValue(sonic, u, c, load(face, normal), uMiddle));
  store(face, P, faceValue(sonic, u, c, loadEither(fromLeft, l, r, P), pMiddle));
  return fromLeft;
}
