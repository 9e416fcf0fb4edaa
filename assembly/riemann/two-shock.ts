// The Newtonian two-shock solver (van Leer 1979; Colella 1982), as Balsara (1994, appendix C) has it: both waves follow
// the Hugoniot curve, even where they expand. It fills the rows of the exact solver, and is sampled like it.
import { abs, all, greater, LANES, lesser, load, log, Mask, Ptr, Real, sqrt, store } from "../lanes";
import { blend } from "./blend";
import {
  ITERATIONS,
  LEFT,
  LOG_RATIO,
  RIGHT,
  SIDE_GAMMA,
  SIDE_P,
  SIDE_P_INF,
  SIDE_SOUND,
  SIDE_U,
  SLOPE,
  STAR_P,
  STAR_SOUND,
  STRENGTH,
  TAIL,
  VACUUM,
} from "./fan-rows";
import { completeWave, shockCompression, shockMachSquared, stiffPressure, storeSoundSpeed } from "./wave";

const MOST_STEPS: i32 = 200;

/** (C.5). Leaves STRENGTH, and in SLOPE the derivative by p (C.9). */
function jumpGain(side: Ptr, p: Real): Real {
  const gamma = load(side, SIDE_GAMMA);
  const strength = (p - load(side, SIDE_P)) / stiffPressure(side);
  const machSquared = shockMachSquared(gamma, strength);
  const perStrength = load(side, SIDE_SOUND) / (gamma * sqrt(machSquared));
  store(side, STRENGTH, strength);
  store(side, SLOPE, (perStrength * (0.5 + 0.5 / machSquared)) / stiffPressure(side));
  return perStrength * strength;
}

function completeJump(side: Ptr, outward: f64, contact: Real): void {
  const gamma = load(side, SIDE_GAMMA);
  const strength = load(side, STRENGTH);
  const compression = shockCompression(gamma, shockMachSquared(gamma, strength));
  store(side, LOG_RATIO, gamma * log(compression));
  completeWave(side, outward, contact);
  store(side, STAR_SOUND, load(side, SIDE_SOUND) * sqrt((1 + strength) / compression));
  store(side, TAIL, strength > 0 ? load(side, TAIL) : contact + outward * load(side, STAR_SOUND));
}

/** STAR_P is NaN where the sides part too fast for two jumps to join them. */
export function solveTwoShocks(fans: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const l = fans + i + LEFT;
    const r = fans + i + RIGHT;
    storeSoundSpeed(l);
    storeSoundSpeed(r);
    const softest = lesser(load(l, SIDE_P_INF), load(r, SIDE_P_INF));
    let p = greater(load(l, SIDE_P), load(r, SIDE_P));
    let iterations: Real = 0;
    let settled: Mask = false;
    let gainL: Real = 0;
    let gainR: Real = 0;
    for (let n = 0; ; n++) {
      gainL = jumpGain(l, p);
      gainR = jumpGain(r, p);
      const slope = load(l, SLOPE) + load(r, SLOPE);
      const mismatch = gainL + gainR + (load(r, SIDE_U) - load(l, SIDE_U));
      settled = abs(mismatch) <= 1e-14 * (abs(gainL) + abs(gainR)) + 1e-15 * slope * abs(p);
      if (all(settled) || n === MOST_STEPS) break;
      // (C.10), kept above the vacuum.
      p = settled ? p : greater(p - mismatch / slope, 0.1 * (p + softest) - softest);
      iterations += settled ? 0 : 1;
    }
    const contact = blend(load(l, SIDE_U) - gainL, load(l, SLOPE), load(r, SIDE_U) + gainR, load(r, SLOPE));
    completeJump(l, -1, contact);
    completeJump(r, 1, contact);
    store(fans + i, STAR_P, settled ? p : NaN);
    store(fans + i, VACUUM, 0);
    store(fans + i, ITERATIONS, iterations);
  }
}
