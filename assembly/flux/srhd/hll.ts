import { ENERGY, greater, LANES, lesser, load, MASS, normalRow, P, Ptr, Real, ROW, store, U } from "../../lanes";
import { FAST, leftSummary, rightSummary, SLOW, SPEED, summarise, WEIGHT } from "../../models/srhd/summary";
import { velocities } from "../../models/velocities";

/** The flux of one mean state between two waves, `slow` <= 0 <= `fast`, at the faces from `i` on. */
function storeTwoWaveFlux(left: Ptr, right: Ptr, flux: Ptr, i: i32, slow: Real, fast: Real, normal: i32): void {
  const l = leftSummary + i;
  const r = rightSummary + i;
  const perWidth = 1 / (fast - slow);
  const shareL = fast * perWidth;
  const shareR = -slow * perWidth;
  const pL = load(left + i, P);
  const pR = load(right + i, P);
  const carryL = shareL * (load(l, SPEED) - slow);
  const carryR = shareR * (load(r, SPEED) - fast);
  const energyL = carryL * load(l, ENERGY) + shareL * pL * load(l, SPEED);
  const energyR = carryR * load(r, ENERGY) + shareR * pR * load(r, SPEED);
  const weightL = carryL * load(l, WEIGHT);
  const weightR = carryR * load(r, WEIGHT);
  store(flux + i, MASS, carryL * load(l, MASS) + carryR * load(r, MASS));
  store(flux + i, ENERGY, energyL + energyR);
  for (let row = U; row < U + velocities * ROW; row += ROW)
    store(flux + i, row, weightL * load(left + i, row) + weightR * load(right + i, row));
  store(flux + i, normal, load(flux + i, normal) + (pL === pR ? pL : shareL * pL + shareR * pR));
}

/** The wave speeds of Davis (1988). */
export function slowestWave(i: i32): Real {
  return lesser(load(leftSummary + i, SLOW), load(rightSummary + i, SLOW));
}

export function fastestWave(i: i32): Real {
  return greater(load(leftSummary + i, FAST), load(rightSummary + i, FAST));
}

export function summariseSides(left: Ptr, right: Ptr, count: i32, normal: i32): void {
  summarise(left, leftSummary, count, normal);
  summarise(right, rightSummary, count, normal);
}

export function storeHllFlux(left: Ptr, right: Ptr, flux: Ptr, i: i32, normal: i32): void {
  storeTwoWaveFlux(left, right, flux, i, lesser(slowestWave(i), 0), greater(fastestWave(i), 0), normal);
}

/** Harten, Lax and van Leer (1983); in relativity, Schneider et al. (1993). */
export function fluxHll(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  const normal = normalRow(axis);
  summariseSides(left, right, count, normal);
  for (let i = 0; i < count; i += LANES) storeHllFlux(left, right, flux, i, normal);
}

/** Rusanov (1961). At first order it keeps every cell admissible (Wu and Tang 2015). */
export function fluxRusanov(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  const normal = normalRow(axis);
  summariseSides(left, right, count, normal);
  for (let i = 0; i < count; i += LANES) {
    const speed = greater(-slowestWave(i), fastestWave(i));
    storeTwoWaveFlux(left, right, flux, i, -speed, speed, normal);
  }
}
