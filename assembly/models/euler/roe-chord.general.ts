import { abs, load, P, Ptr, Real, RHO } from "../../lanes";
import { heat } from "./gas";

/** The chord is lost in round-off below this relative jump in density. */
const LEAST_JUMP: f64 = 1e-7;
/** Nor is it used where the density changes by less than this share of what a sound wave would make it. */
const LEAST_COMPRESSION: f64 = 0.05;

function enthalpy(state: Ptr): Real {
  return (heat(state) + load(state, P)) / load(state, RHO);
}

/**
 * Takes dp / d rho at constant internal energy per volume from the chord between the two states (Glaister 1988), so
 * that the linearisation holds the pressure jump exactly and a lone shock is one wave.
 */
export function alongChord(l: Ptr, r: Ptr, wL: Real, wR: Real, gruneisen: Real, soundSquared: Real): Real {
  const compression = load(r, RHO) - load(l, RHO);
  const rise = load(r, P) - load(l, P);
  const chord =
    (rise - gruneisen * (heat(r) - heat(l))) / compression + gruneisen * (wL * enthalpy(l) + wR * enthalpy(r));
  const resolved = abs(compression) > LEAST_JUMP * (load(l, RHO) + load(r, RHO));
  return resolved && abs(compression) * soundSquared > LEAST_COMPRESSION * abs(rise) && chord > 0
    ? chord
    : soundSquared;
}
