import {
  all,
  ENERGY,
  firstTangentRow,
  LANES,
  load,
  loadEither,
  Mask,
  MASS,
  normalRow,
  P,
  Ptr,
  Real,
  ROW,
  secondTangentRow,
  sqrt,
  store,
} from "../../lanes";
import { FREE_ROWS, leftSummary, rightSummary, SPEED, WEIGHT } from "../../models/srhd/summary";
import { velocities } from "../../models/velocities";
import { fastestWave, slowestWave, storeHllFlux, summariseSides } from "./hll";

// Between the two passes over a row, the summaries keep each side's A and B, and the left one the contact's speed.
const SWEPT_ENERGY: i32 = FREE_ROWS;
const SWEPT_MOMENTUM: i32 = FREE_ROWS + ROW;
const CONTACT: i32 = FREE_ROWS + 2 * ROW;

function put(flux: Ptr, row: i32, which: Mask, value: Real): void {
  store(flux, row, which ? value : load(flux, row));
}

/** In a pass of its own, since its chain of divisions would hold up the next. */
function findContacts(left: Ptr, right: Ptr, count: i32, normal: i32): void {
  for (let i = 0; i < count; i += LANES) {
    const l = leftSummary + i;
    const r = rightSummary + i;
    const slow = slowestWave(i);
    const fast = fastestWave(i);
    const pL = load(left + i, P);
    const pR = load(right + i, P);
    const gapL = slow - load(l, SPEED);
    const gapR = fast - load(r, SPEED);

    // Their A and B of (17): the energy and momentum that each outer wave sweeps up.
    const aL = (load(l, ENERGY) + load(l, MASS)) * gapL - pL * load(l, SPEED);
    const aR = (load(r, ENERGY) + load(r, MASS)) * gapR - pR * load(r, SPEED);
    const bL = load(l, WEIGHT) * load(left + i, normal) * gapL - pL;
    const bR = load(r, WEIGHT) * load(right + i, normal) * gapR - pR;
    // (18), divided by its middle coefficient so that no density is squared.
    const perMiddle = 1 / (aR - aL + (slow * bR - fast * bL));
    const momentum = (bR - bL) * perMiddle;
    store(l, SWEPT_ENERGY, aL);
    store(r, SWEPT_ENERGY, aR);
    store(l, SWEPT_MOMENTUM, bL);
    store(r, SWEPT_MOMENTUM, bR);
    store(l, CONTACT, (2 * momentum) / (1 + sqrt(1 - 4 * momentum * ((slow * aR - fast * aL) * perMiddle))));
  }
}

/**
 * HLLC (Mignone and Bodo 2005). Where a strong expansion gives it a negative star pressure, or a contact outside the
 * outer waves, the face takes HLL.
 */
export function fluxHllc(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  const normal = normalRow(axis);
  const first = firstTangentRow(axis);
  const second = secondTangentRow(axis);
  summariseSides(left, right, count, normal);
  findContacts(left, right, count, normal);
  for (let i = 0; i < count; i += LANES) {
    const l = leftSummary + i;
    const r = rightSummary + i;
    const slow = slowestWave(i);
    const fast = fastestWave(i);
    const contact = load(l, CONTACT);

    // Only the side upwind of the contact matters.
    const supersonic = slow >= 0 || fast <= 0;
    const fromLeft = slow >= 0 || (fast > 0 && contact > 0);
    const wave = fromLeft ? slow : fast;
    const u = loadEither(fromLeft, l, r, SPEED);
    const p = loadEither(fromLeft, left + i, right + i, P);
    const pStar =
      (loadEither(fromLeft, l, r, SWEPT_ENERGY) * contact - loadEither(fromLeft, l, r, SWEPT_MOMENTUM)) /
      (1 - wave * contact);
    const sound = supersonic || (pStar >= 0 && contact > slow && contact < fast);
    if (!all(sound)) storeHllFlux(left, right, flux, i, normal);

    const uFace = supersonic ? u : contact;
    const pFace = supersonic ? p : pStar;
    const perGap = supersonic ? 0 : 1 / (wave - contact);
    const carry = (1 + (uFace - u) * perGap) * uFace;
    const weight = carry * loadEither(fromLeft, l, r, WEIGHT);
    const work = (pFace * uFace - p * u) * perGap;
    const push = (pFace - p) * perGap;
    put(flux + i, MASS, sound, carry * loadEither(fromLeft, l, r, MASS));
    put(flux + i, ENERGY, sound, carry * loadEither(fromLeft, l, r, ENERGY) + (work + pFace) * uFace);
    put(flux + i, normal, sound, weight * loadEither(fromLeft, left + i, right + i, normal) + push * uFace + pFace);
    if (velocities > 1) put(flux + i, first, sound, weight * loadEither(fromLeft, left + i, right + i, first));
    if (velocities > 2) put(flux + i, second, sound, weight * loadEither(fromLeft, left + i, right + i, second));
  }
}
