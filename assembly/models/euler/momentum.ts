import { load, Ptr, Real, RHO, ROW, store, U, V, W } from "../../lanes";
import { velocities } from "../velocities";

export function momentum(cell: Ptr, stride: i32, axis: i32): Real {
  return axis < velocities ? load(cell, (2 + axis) * stride) : 0;
}

/** Momentum times velocity, because the square of a momentum would underflow long before the density does. */
export function kineticEnergy(mx: Real, my: Real, mz: Real, volume: Real): Real {
  let twice = mx * (mx * volume);
  if (velocities > 1) twice += my * (my * volume);
  if (velocities > 2) twice += mz * (mz * volume);
  return 0.5 * twice;
}

/** Stores the density `rho` and the velocities of cells in a block, and returns their energy less the kinetic. @inline */
export function unpackMotion(cell: Ptr, stride: i32, rho: Real, state: Ptr): Real {
  const volume = 1 / rho;
  const mx = load(cell, 2 * stride);
  const my = momentum(cell, stride, 1);
  const mz = momentum(cell, stride, 2);
  store(state, RHO, rho);
  store(state, U, mx * volume);
  if (velocities > 1) store(state, V, my * volume);
  if (velocities > 2) store(state, W, mz * volume);
  return load(cell, stride) - kineticEnergy(mx, my, mz, volume);
}

/** Stores the density and the momenta of a block's states in cells. */
export function packMotion(state: Ptr, cell: Ptr, stride: i32): void {
  const rho = load(state, RHO);
  store(cell, 0, rho);
  for (let n = 0; n < velocities; n++) store(cell, (2 + n) * stride, rho * load(state, U + n * ROW));
}
