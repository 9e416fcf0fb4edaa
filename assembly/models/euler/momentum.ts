import { load, Ptr, Real } from "../../lanes";
import { velocities } from "../velocities";

export function momentum(cell: Ptr, stride: i32, axis: i32): Real {
  return axis < velocities ? load(cell, (2 + axis) * stride) : 0;
}

/** Momentum times velocity, because the square of a momentum would underflow long before the density does. */
export function kineticEnergy(mx: Real, my: Real, mz: Real, volume: Real): Real {
  return 0.5 * (mx * (mx * volume) + my * (my * volume) + mz * (mz * volume));
}
