import { load, Ptr, Real } from "../../lanes";
import { kineticEnergy, momentum } from "./momentum";

/** The total energy of stored cells less the kinetic, per volume. */
export function internalEnergyOf(cell: Ptr, stride: i32): Real {
  const mx = momentum(cell, stride, 0);
  return load(cell, stride) - kineticEnergy(mx, momentum(cell, stride, 1), momentum(cell, stride, 2), 1 / load(cell));
}
