// Writes an angle x >= 0 as k pi/2 + r with |r| <= pi/4, keeping r accurate however near x is to a multiple of pi/2.
import { all, floor, Real } from "../real";
import { head, nearestWhole } from "./floats";

/** Below this, k has 20 bits at most. */
const LARGE_ANGLE: f64 = 1e6;

// pi/2 in four parts, the first three of 33 bits (Cody and Waite 1980).
const HALF_PI_1: f64 = 1.5707963267341256;
const HALF_PI_2: f64 = 6.077100506303966e-11;
const HALF_PI_3: f64 = 2.0222662487111665e-21;
const HALF_PI_4: f64 = 8.4784276603689e-32;

const DIGIT: f64 = 65536.0;
const TWO_40: f64 = 1099511627776.0;

/** The binary fraction 2/pi, 48 bits at a time. Kernels have no arrays. */
function wordOfTwoOverPi(index: i32): f64 {
  if (index === 0) return 179192535600708.0;
  if (index === 1) return 23270068279249.0;
  if (index === 2) return 269607407508322.0;
  if (index === 3) return 164485373595713.0;
  if (index === 4) return 279625518014139.0;
  if (index === 5) return 217023475117626.0;
  if (index === 6) return 72902017812041.0;
  if (index === 7) return 51582721954332.0;
  if (index === 8) return 279404452032809.0;
  if (index === 9) return 183888630658549.0;
  if (index === 10) return 51381843323292.0;
  if (index === 11) return 123311537225281.0;
  if (index === 12) return 63298527134547.0;
  if (index === 13) return 63722760724363.0;
  if (index === 14) return 208877819469816.0;
  if (index === 15) return 167125197363215.0;
  if (index === 16) return 262985436846602.0;
  if (index === 17) return 119981743701711.0;
  if (index === 18) return 43752994852678.0;
  if (index === 19) return 69709976300077.0;
  if (index === 20) return 128813497838565.0;
  if (index === 21) return 265511607155191.0;
  if (index === 22) return 152087256787963.0;
  if (index === 23) return 105214343208200.0;
  return 94571694849147.0;
}

/** x less the nearest multiple of 4; exact. */
function withinTurn(x: Real): Real {
  const rest = x - 4 * floor(0.25 * x);
  return x < 2 && x > -2 ? x : rest < 2 ? rest : rest - 4;
}

/**
 * x 2/pi - k, less whole turns (Payne and Hanek 1983). Each product of a part of x and a 16-bit digit of 2/pi is exact.
 * They are summed in fixed point, in units of 2^-40 and 2^-80, and what is finer still in floating point.
 */
function quarterTurnsPast(x: Real, k: Real): Real {
  let coarse: Real = -k;
  let fine: Real = 0;
  let finest: Real = 0;
  const leading = head(x / TWO_40) * (TWO_40 / DIGIT);
  for (let part = 0; part < 2; part++) {
    let scaled = part === 0 ? leading : x / DIGIT - leading;
    for (let index = 0; index < 25; index++) {
      let word: Real = wordOfTwoOverPi(index) / (DIGIT * DIGIT);
      for (let place = 0; place < 3; place++) {
        const digit = floor(word);
        word = (word - digit) * DIGIT;
        const term = withinTurn(scaled * digit);
        scaled /= DIGIT;
        const coarseTerm = nearestWhole(term * TWO_40) / TWO_40;
        const fineTerm = nearestWhole((term - coarseTerm) * (TWO_40 * TWO_40)) / (TWO_40 * TWO_40);
        coarse += coarseTerm;
        fine += fineTerm;
        finest += term - coarseTerm - fineTerm;
      }
    }
  }
  return withinTurn(coarse) + fine + finest;
}

/** k, or a number that differs from it by whole turns. */
export function quarterTurns(x: Real): Real {
  const k = nearestWhole(x * 0.6366197723675814);
  if (all(x < LARGE_ANGLE)) return k;
  return x < LARGE_ANGLE ? k : nearestWhole(quarterTurnsPast(x, 0));
}

/** r, given the k of quarterTurns. */
export function angleLeft(x: Real, k: Real): Real {
  const first = x - k * HALF_PI_1;
  const second = first - k * HALF_PI_2;
  const third = second - k * HALF_PI_3;
  const roundedAway = first - second - k * HALF_PI_2 + (second - third - k * HALF_PI_3);
  const r = third + (roundedAway - k * HALF_PI_4);
  if (all(x < LARGE_ANGLE)) return r;
  return x < LARGE_ANGLE ? r : quarterTurnsPast(x, k) * (HALF_PI_1 + HALF_PI_2);
}
