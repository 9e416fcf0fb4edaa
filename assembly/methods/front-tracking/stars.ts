// The Riemann problem along the normal of each crossing, and its states on the markers (section 3.2.1).
import { GAMMA, P_INF } from "../../eos/record";
import { copy, Ptr, read, readInt, ROW, TILE, write } from "../../lanes";
import { decode, encode } from "../../models/hooks";
import { velocities } from "../../models/velocities";
import { LEFT, RIGHT, STAR_P, STAR_RHO, STAR_U, VACUUM } from "../../riemann/fan-rows";
import { setSide } from "../../riemann/solve";
import { fieldStride, storedSlots } from "../cells/layout";
import { crossings, crossingsEnd, crossingSize } from "./crossings";
import { blend, fail, firstMarker, lastMarker, whole } from "./front";
import { cellBlock, copyCell, fieldBlock, givenBlock, givePure, materialEos } from "./nodes";
import {
  ACTIVE,
  ARC,
  CAVITY,
  CHAIN,
  CLOSED,
  ENCODED,
  LOWER_SIDE,
  MARKER_SIZE,
  MATERIALS,
  NODES,
  NORMAL,
  STAR_SIZE,
  STARS,
  UNPHYSICAL,
  VELOCITY,
} from "./records";

declare function solveFans(fans: Ptr, count: i32): void;
declare const fans: Ptr;

export function materialBeside(crossing: Ptr, side: i32): i32 {
  return whole(whole(crossing, CHAIN), MATERIALS + side);
}

export function encodedStar(crossing: Ptr, side: i32): Ptr {
  return crossing + ENCODED + side * storedSlots;
}

function starOf(crossing: Ptr, side: i32): Ptr {
  return crossing + STARS + side * STAR_SIZE;
}

function normalVelocity(crossing: Ptr, star: Ptr): f64 {
  return read(star, 2) * read(crossing, NORMAL) + read(star, 3) * read(crossing, NORMAL + 1);
}

/** The first active crossing from this one on, or the end of them all. */
export function activeFrom(from: Ptr): Ptr {
  let crossing = from;
  while (crossing < crossingsEnd() && read(crossing, ACTIVE) === 0) crossing += crossingSize();
  return crossing;
}

/** Leaves the two nodes' own states in place of the stars. */
function poseProblem(state: Ptr, crossing: Ptr, fan: Ptr): void {
  for (let side = 0; side < 2; side++) {
    const node = whole(crossing, NODES + (side === whole(crossing, LOWER_SIDE) ? 0 : 1));
    copyCell(cellBlock + side, ROW, state + node, fieldStride);
  }
  decode(cellBlock, ROW, fieldBlock, 2);
  for (let side = 0; side < 2; side++) {
    const star = starOf(crossing, side);
    for (let n = 0; n < STAR_SIZE; n++) write(star, n, n < 2 + velocities ? read(fieldBlock + side, n * ROW) : 0.0);
    const eos = readInt(materialEos, materialBeside(crossing, side));
    const u = normalVelocity(crossing, star);
    setSide(fan + (side === 0 ? LEFT : RIGHT), read(star), u, read(star, 1), read(eos, GAMMA), read(eos, P_INF));
  }
}

/** Each side keeps its own slip. The front takes that of the side which follows it (18). */
function takeSolution(crossing: Ptr, fan: Ptr): void {
  const p = read(fan, STAR_P);
  const u = read(fan + LEFT, STAR_U);
  if (p !== p) fail(UNPHYSICAL, crossing);
  if (read(fan, VACUUM) !== 0) fail(CAVITY, crossing);
  for (let side = 0; side < 2; side++) {
    const star = starOf(crossing, side);
    const gain = u - normalVelocity(crossing, star);
    write(star, 0, read(fan + (side === 0 ? LEFT : RIGHT), STAR_RHO));
    write(star, 1, p);
    for (let axis = 0; axis < 2; axis++)
      write(star, 2 + axis, read(star, 2 + axis) + gain * read(crossing, NORMAL + axis));
  }
  copy(crossing + VELOCITY, starOf(crossing, u >= 0 ? 0 : 1) + 2, 2);
}

export function solveCrossings(state: Ptr): void {
  let posed = activeFrom(crossings);
  while (posed < crossingsEnd()) {
    let solved = posed;
    let count = 0;
    for (; count < TILE && posed < crossingsEnd(); posed = activeFrom(posed + crossingSize())) {
      poseProblem(state, posed, fans + count);
      count++;
    }
    solveFans(fans, count);
    for (let n = 0; n < count; n++) {
      takeSolution(solved, fans + n);
      solved = activeFrom(solved + crossingSize());
    }
  }
}

export function encodeStars(): void {
  for (let crossing = crossings; crossing < crossingsEnd(); crossing += crossingSize()) {
    for (let side = 0; side < 2; side++) givePure(side, materialBeside(crossing, side), starOf(crossing, side), 1);
    encode(givenBlock, cellBlock, ROW, 2);
    for (let side = 0; side < 2; side++) copyCell(encodedStar(crossing, side), 1, cellBlock + side, ROW);
  }
}

/** Interpolates by arc length between a chain's active crossings, of which `first` and `last` are the outermost. */
export function spreadToMarkers(chain: Ptr, first: Ptr, last: Ptr): void {
  const closed = read(chain, CLOSED) !== 0;
  const end = lastMarker(chain);
  const length = read(end, ARC);
  let behind = closed ? last : first;
  let ahead = first;
  let from = read(behind, ARC) - length;
  let to = read(ahead, ARC);
  let beyond = false;
  for (let marker = firstMarker(chain); marker <= end; marker += MARKER_SIZE) {
    const arc = read(marker, ARC);
    while (arc > to && !beyond) {
      behind = ahead;
      from = to;
      beyond = behind === last;
      ahead = beyond ? (closed ? first : last) : activeFrom(behind + crossingSize());
      to = read(ahead, ARC) + (beyond ? length : 0.0);
    }
    blend(marker, behind, ahead, to > from ? (arc - from) / (to - from) : 0.0, VELOCITY, MARKER_SIZE);
  }
}
