// Limited slopes from a cell's backward and forward differences. Each is symmetric in its arguments and odd, to the bit.
import { abs, clamp, greater, lesser, Real, TINY } from "../lanes";

export function minmod(backward: Real, forward: Real): Real {
  return greater(lesser(backward, forward), lesser(greater(backward, forward), 0));
}

/** Half the monotonised central slope (van Leer 1977). */
export function monotonisedCentralRise(backward: Real, forward: Real): Real {
  const lowest = lesser(greater(backward, forward), 0);
  const highest = greater(lesser(backward, forward), 0);
  return clamp(0.25 * (backward + forward), lowest, highest);
}

export function monotonisedCentral(backward: Real, forward: Real): Real {
  return 2 * monotonisedCentralRise(backward, forward);
}

/** The harmonic mean (van Leer 1974), in a form that cannot overflow. */
export function vanLeer(backward: Real, forward: Real): Real {
  const a = abs(backward);
  const b = abs(forward);
  return 2 * minmod(backward, forward) * (greater(a, b) / (a + b + TINY));
}

/** Roe (1985). */
export function superbee(backward: Real, forward: Real): Real {
  const first = minmod(2 * backward, forward);
  const second = minmod(backward, 2 * forward);
  return abs(first) > abs(second) ? first : second;
}
