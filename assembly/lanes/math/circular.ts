import { abs, floor, Real } from "../real";
import { oddExtension } from "./floats";
import { angleLeft, quarterTurns } from "./quarter-turns";

/** For |r| <= pi/4. The polynomial is (sin r - r) / r^3. */
function reducedSin(r: Real): Real {
  const z = r * r;
  let p: Real = 1.5918095236696272e-10;
  p = p * z - 2.5051131372218632e-8;
  p = p * z + 2.7557316100283695e-6;
  p = p * z - 0.000198412698367542;
  p = p * z + 0.008333333333330946;
  p = p * z - 0.16666666666666666;
  return r + r * z * p;
}

/** For |r| <= pi/4. The polynomial is (cos r - 1 + r^2 / 2) / r^4. */
function reducedCos(r: Real): Real {
  const z = r * r;
  let p: Real = -1.1382611119025631e-11;
  p = p * z + 2.087614597263508e-9;
  p = p * z - 2.755731727031051e-7;
  p = p * z + 2.480158729876295e-5;
  p = p * z - 0.0013888888888887395;
  p = p * z + 0.041666666666666664;
  return 1 - (0.5 * z - z * z * p);
}

/** sin(k pi/2 + r) */
function turnedSin(k: Real, r: Real): Real {
  const quadrant = k - 4 * floor(0.25 * k);
  const value = quadrant === 1 || quadrant === 3 ? reducedCos(r) : reducedSin(r);
  return quadrant < 2 ? value : -value;
}

export function sin(x: Real): Real {
  const k = quarterTurns(abs(x));
  return oddExtension(turnedSin(k, angleLeft(abs(x), k)), x);
}

export function cos(x: Real): Real {
  const k = quarterTurns(abs(x));
  return turnedSin(k + 1, angleLeft(abs(x), k));
}

export function tan(x: Real): Real {
  const k = quarterTurns(abs(x));
  const r = angleLeft(abs(x), k);
  const sine = reducedSin(r);
  const cosine = reducedCos(r);
  const even = k === 2 * floor(0.5 * k);
  return oddExtension((even ? sine : -cosine) / (even ? cosine : sine), x);
}
