// Which conserved states are physical, and bounds on their xi (Cai, Qiu and Wu 2024, 2.2 and 2.10 to 2.12).
import { any, asin, cbrt, load, Ptr, Real, sin, sqrt, square } from "../../lanes";
import {
  FIELD_SQUARED,
  GIVEN_ENERGY,
  GIVEN_MASS,
  GIVEN_MOMENTUM,
  NO_GAP,
  NO_MASS,
  NO_PSI,
  RECOVERED,
  TAU_SQUARED,
} from "./records";
import { energyGap } from "./recover-hydro";
import { fieldExcess } from "./residual";

export function gapOf(work: Ptr): Real {
  return energyGap(load(work, GIVEN_MASS), square(load(work, GIVEN_MOMENTUM)), load(work, GIVEN_ENERGY));
}

/** (D^2 B^2 + tau^2) / 2, the paper's -a_0. */
function coupling(work: Ptr): Real {
  return 0.5 * (square(load(work, GIVEN_MASS)) * load(work, FIELD_SQUARED) + load(work, TAU_SQUARED));
}

function bigPhi(work: Ptr): Real {
  return sqrt(square(fieldExcess(work)) + 3 * gapOf(work));
}

/** xi_d: cheap, and mostly below the root. */
export function quadraticStart(work: Ptr): Real {
  return (bigPhi(work) - 2 * fieldExcess(work)) / 3;
}

/** xi_c, the root of (2.11): always between the least physical xi and the root. (2.12) as printed cancels at low beta. */
export function cubicStart(work: Ptr): Real {
  const a1 = fieldExcess(work);
  const c = coupling(work);
  const cube = a1 * a1 * a1;
  const delta = 4 * cube - 27 * c;
  let start: Real = 0;
  if (any(delta > 0)) {
    const angle = asin(sqrt((6.75 * c) / cube)) / 3;
    start = (a1 / 3) * (sqrt(3.0) * sin(2 * angle) - 2 * square(sin(angle)));
  }
  if (any(delta <= 0)) {
    const root = cbrt(cube - 13.5 * c - 1.5 * sqrt(-3 * c * delta));
    start = delta > 0 ? start : -(a1 + root + (a1 * a1) / root) / 3;
  }
  return start;
}

/** 2E - B^2, which is above the root (Section 3.4). */
export function upperBound(work: Ptr): Real {
  return load(work, GIVEN_ENERGY) - fieldExcess(work);
}

/** RECOVERED if the state is admissible, or else the first condition that it breaks. */
export function brokenCondition(work: Ptr): Real {
  const a1 = fieldExcess(work);
  const phi = bigPhi(work);
  const gap = gapOf(work);
  const sum = a1 < 0 ? (3 * gap) / (phi - a1) : phi + a1;
  const psi = (phi - 2 * a1) * sqrt(sum) - sqrt(27 * coupling(work));
  const magnetic: Real = psi > 0 ? RECOVERED : NO_PSI;
  const kinetic: Real = load(work, GIVEN_ENERGY) > 0 && gap > 0 ? magnetic : NO_GAP;
  return load(work, GIVEN_MASS) > 0 ? kinetic : NO_MASS;
}
