import { abs, all, lesser, Real } from "../real";
import { ERF_JOINT, ERFC_END, erfNearZero, scaledErfc } from "./erf-fits";
import { expOfSum } from "./exp";
import { head, oddExtension } from "./floats";

/** erfc x for x >= ERF_JOINT. The square is taken in two parts, because exp would magnify its rounding. */
function erfcTail(x: Real): Real {
  const bounded = lesser(x, ERFC_END);
  const first = head(bounded);
  return scaledErfc(bounded) * expOfSum(-first * first, (first - bounded) * (first + bounded));
}

export function erf(x: Real): Real {
  const near = abs(x) < ERF_JOINT;
  if (all(near)) return erfNearZero(x);
  return near ? erfNearZero(x) : oddExtension(1 - erfcTail(abs(x)), x);
}

/** 1 - erf x, accurate where it is small. */
export function erfc(x: Real): Real {
  const near = abs(x) < ERF_JOINT;
  if (all(near)) return 1 - erfNearZero(x);
  const tail = erfcTail(abs(x));
  return near ? 1 - erfNearZero(x) : x < 0 ? 2 - tail : tail;
}
