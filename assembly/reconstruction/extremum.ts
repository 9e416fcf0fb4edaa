// Whether the quartic whose means are five neighbouring values has an extremum among them: the switch of the hybrid WENO
// schemes. The values come as their four differences. The papers have no `noise`, and then fire on round-off; here the
// quartic's slope must pass it in both directions.
import { abs, acos, all, any, cbrt, clamp, cos, greater, lesser, Mask, Real, sqrt, square } from "../lanes";

/** The stencil's half width, in cells. */
const REACH: f64 = 2.5;
const THIRD_OF_A_TURN: f64 = 2.0943951023931953;

// The slope is the cubic c1 + c2 x + c3 x^2 + c4 x^3, with x in cells from the middle.

function slopeAt(x: Real, c1: Real, c2: Real, c3: Real, c4: Real): Real {
  const inside: Real = abs(x) < REACH ? x : 0;
  return c1 + inside * (c2 + inside * (c3 + inside * c4));
}

/** The roots of a x^2 + 2 b x + c are this over a, and c over this. NaN if there are none. */
function quadraticPivot(a: Real, b: Real, c: Real): Real {
  const root = sqrt(b * b - a * c);
  return b < 0 ? root - b : -(root + b);
}

/** Zhao, Chen and Qiu, section 2.2: the slope's signs at the ends of the stencil and where it turns. */
function changesSign(c1: Real, c2: Real, c3: Real, c4: Real, noise: Real): Mask {
  const even = c1 + REACH * REACH * c3;
  const odd = abs(REACH * c2 + REACH * REACH * REACH * c4);
  // Beside a shock, the ends and the middle nearly always settle it.
  const plain = lesser(even - odd, c1) < -noise && greater(even + odd, c1) > noise;
  if (all(plain)) return plain;
  const pivot = quadraticPivot(3 * c4, c3, c2);
  const first = slopeAt(pivot / (3 * c4), c1, c2, c3, c4);
  const second = slopeAt(c2 / pivot, c1, c2, c3, c4);
  const turns =
    lesser(even - odd, lesser(first, second)) < -noise && greater(even + odd, greater(first, second)) > noise;
  return plain || turns;
}

/** Whether the cubic has a root in the stencil, by the formulas of Cardano and Viete. */
function hasRoot(c1: Real, c2: Real, c3: Real, c4: Real): Mask {
  const shift = c3 / (3 * c4);
  const p = c2 / (3 * c4) - shift * shift;
  const q = (c1 - shift * c2) / (2 * c4) + shift * shift * shift;
  const discriminant = q * q + p * p * p;
  const single = discriminant > 0;
  let found: Mask = false;
  if (any(single)) {
    const term = cbrt(q < 0 ? sqrt(discriminant) - q : -(sqrt(discriminant) + q));
    found = single && abs(term - p / term - shift) < REACH;
  }
  if (any(!single)) {
    const radius = sqrt(-p);
    const angle = acos(clamp(q / (p * radius), -1, 1)) / 3;
    for (let k = 0; k < 3; k++)
      found = found || (!single && abs(2 * radius * cos(angle + f64(k) * THIRD_OF_A_TURN) - shift) < REACH);
  }
  // Those formulas cancel where the cubic is all but a quadratic.
  const pivot = quadraticPivot(c3, 0.5 * c2, c1);
  const quadratic = abs(pivot) < REACH * abs(c3) || abs(c1) < REACH * abs(pivot);
  return square(c4) > 1e-10 * (square(c2) + square(c3)) ? found : quadratic;
}

/** Zhu and Qiu (2017): the roots themselves, of the slope less the noise and of the slope plus it. */
function crossesNoise(c1: Real, c2: Real, c3: Real, c4: Real, noise: Real): Mask {
  let crosses: Mask = true;
  for (let sign = -1; sign < 2 && any(crosses); sign += 2)
    crosses = crosses && hasRoot(c1 + f64(sign) * noise, c2, c3, c4);
  return crosses;
}

/**
 * False for most stencils, at little cost: the slope stays between the least and the greatest of its four Bernstein
 * coefficients on the stencil. Each pair of those is an even part plus or minus an odd one. @inline
 */
export function mayHaveExtremum(d1: Real, d2: Real, d3: Real, d4: Real, noise: Real): Mask {
  const mean = 0.5 * (d2 + d3);
  const bend = d1 + d4 - (d2 + d3);
  const outerEven = mean + (35.0 / 24.0) * bend;
  const innerEven = mean - (15.0 / 24.0) * bend;
  const outerOdd = abs((55.0 / 24.0) * (d4 - d1) - (105.0 / 24.0) * (d3 - d2));
  const innerOdd = abs((215.0 / 24.0) * (d3 - d2) - (65.0 / 24.0) * (d4 - d1));
  const fall = greater(outerOdd - outerEven, innerOdd - innerEven);
  return lesser(fall, greater(outerEven + outerOdd, innerEven + innerOdd)) > noise;
}

/** The two tests decide alike, but `byRoots` is the slower. */
export function hasExtremum(d1: Real, d2: Real, d3: Real, d4: Real, noise: Real, byRoots: bool): Mask {
  const c1 = 0.5 * (d2 + d3) - (5.0 / 48.0) * (d4 - d3 - (d2 - d1));
  const c2 = (11.0 / 8.0) * (d3 - d2) - 0.125 * (d4 - d1);
  const c3 = 0.25 * (d1 + d4 - (d2 + d3));
  const c4 = (1.0 / 6.0) * (d4 - d1) - 0.5 * (d3 - d2);
  if (byRoots) return crossesNoise(c1, c2, c3, c4, noise);
  return changesSign(c1, c2, c3, c4, noise);
}
