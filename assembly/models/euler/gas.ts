// One gas state in a block of primitive variables, as fluxes and predictors see it. `state` points at its lanes.
import { load, Ptr, Real, RHO, sqrt, square, U, V, W } from "../../lanes";
import { velocities } from "../velocities";
import { heat, stiffness } from "./thermodynamics";

export {
  completeEdges,
  completeStates,
  eos,
  heat,
  isPhysical,
  POSITIVE_IS_PHYSICAL,
  stiffness,
} from "./thermodynamics";

export function soundSpeed(state: Ptr): Real {
  return sqrt(stiffness(state) / load(state, RHO));
}

export function speedSquared(state: Ptr): Real {
  let sum = square(load(state, U));
  if (velocities > 1) sum += square(load(state, V));
  if (velocities > 2) sum += square(load(state, W));
  return sum;
}

/** Per volume. */
export function totalEnergy(state: Ptr): Real {
  return heat(state) + 0.5 * load(state, RHO) * speedSquared(state);
}
