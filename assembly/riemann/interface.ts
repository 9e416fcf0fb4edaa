// Approximate pressure and velocity of an interface between two polytropes, on the blocks of fan-rows.ts. Each solver
// reads the sides with their SIDE_SOUND, and writes STAR_P, STAR_U of the left side and VACUUM.
import { abs, all, exp, expm1, greater, LANES, lesser, load, log, Mask, Ptr, Real, store } from "../lanes";
import { blend } from "./blend";
import {
  LEFT,
  RIGHT,
  SIDE_GAMMA,
  SIDE_P,
  SIDE_P_INF,
  SIDE_SOUND,
  SIDE_U,
  SLOPE,
  STAR_P,
  STAR_U,
  VACUUM,
} from "./fan-rows";
import { escapeSpeed, impedance, stiffPressure } from "./wave";

const MOST_ITERATIONS: i32 = 100;
/** The round-off in the velocity mismatch, relative to its terms and the sound speeds. */
const MISMATCH_NOISE: f64 = 1e-14;
/** From below, Newton's method overshoots by a power of the root's distance, so it rises no further than this in ln q. */
const LONGEST_RISE: f64 = 5;

function softest(fan: Ptr): Real {
  return lesser(load(fan + LEFT, SIDE_P_INF), load(fan + RIGHT, SIDE_P_INF));
}

function storeInterface(fan: Ptr, p: Real, u: Real, vacuum: Mask): void {
  store(fan, STAR_P, p);
  store(fan + LEFT, STAR_U, u);
  store(fan, VACUUM, vacuum ? 1 : 0);
}

/** The outward velocity that a side gains on its isentrope to q = p + `floor`. Leaves its derivative by ln q in SLOPE. */
function isentropicGain(side: Ptr, q: Real, floor: Real): Real {
  const gamma = load(side, SIDE_GAMMA);
  const own = q + (load(side, SIDE_P_INF) - floor);
  const soundChange = expm1(((gamma - 1) / (2 * gamma)) * log(own / stiffPressure(side)));
  store(side, SLOPE, (load(side, SIDE_SOUND) / gamma) * (1 + soundChange) * (q / own));
  return escapeSpeed(side) * soundChange;
}

/** Hu and Khoo (2004), eqs. A.5 and A.6: compressions follow isentropes too. The mismatch is convex in ln q. */
export function solveByCharacteristics(fans: Ptr, count: i32): void {
  for (let fan = fans; fan < fans + count; fan += LANES) {
    const l = fan + LEFT;
    const r = fan + RIGHT;
    const floor = softest(fan);
    const parting = load(r, SIDE_U) - load(l, SIDE_U);
    const vacuum = isentropicGain(l, 0, floor) + isentropicGain(r, 0, floor) + parting >= 0;
    let q = greater(load(l, SIDE_P), load(r, SIDE_P)) + floor;
    let gainL: Real = 0;
    let gainR: Real = 0;
    let settled = vacuum;
    for (let n = 0; n < MOST_ITERATIONS; n++) {
      gainL = isentropicGain(l, q, floor);
      gainR = isentropicGain(r, q, floor);
      const mismatch = gainL + gainR + parting;
      const size = abs(gainL) + abs(gainR) + (load(l, SIDE_SOUND) + load(r, SIDE_SOUND));
      settled = vacuum || abs(mismatch) <= MISMATCH_NOISE * size;
      if (all(settled || mismatch !== mismatch)) break;
      q = settled ? q : q * exp(lesser(-mismatch / (load(l, SLOPE) + load(r, SLOPE)), LONGEST_RISE));
    }
    const u = blend(load(l, SIDE_U) - gainL, load(l, SLOPE), load(r, SIDE_U) + gainR, load(r, SLOPE));
    storeInterface(fan, settled ? q - floor : NaN, u, vacuum);
  }
}

/** Their linear form, eqs. A.9 and A.10. */
export function solveAcoustically(fans: Ptr, count: i32): void {
  for (let fan = fans; fan < fans + count; fan += LANES) {
    const l = fan + LEFT;
    const r = fan + RIGHT;
    const zL = impedance(l);
    const zR = impedance(r);
    const p = blend(load(l, SIDE_P), zL, load(r, SIDE_P), zR) + (load(l, SIDE_U) - load(r, SIDE_U)) / (1 / zL + 1 / zR);
    const u = blend(load(l, SIDE_U), zR, load(r, SIDE_U), zL) + (load(l, SIDE_P) - load(r, SIDE_P)) / (zL + zR);
    storeInterface(fan, p, u, p + softest(fan) <= 0);
  }
}

/** Fedkiw (2002): the velocity of the liquid and the pressure of the gas. The side of greater impedance is the liquid. */
export function solveAsGasAndLiquid(fans: Ptr, count: i32): void {
  for (let fan = fans; fan < fans + count; fan += LANES) {
    const l = fan + LEFT;
    const r = fan + RIGHT;
    const liquidLeft = impedance(l) > impedance(r);
    const p = liquidLeft ? load(r, SIDE_P) : load(l, SIDE_P);
    storeInterface(fan, p, liquidLeft ? load(l, SIDE_U) : load(r, SIDE_U), p + softest(fan) <= 0);
  }
}
