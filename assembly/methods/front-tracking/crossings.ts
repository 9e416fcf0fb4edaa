// Where the chains cross the lines between nodes (Cocchi and Saurel 1997, section 3.2.1).
import { floor, lesser, Ptr, read, sqrt, write } from "../../lanes";
import { dimensions, perDx, perDy, storedSlots } from "../cells/layout";
import { blend, chainsEnd, fail, firstMarker, front, lastMarker, pass, whole } from "./front";
import {
  ALONG,
  ARC,
  CHAIN,
  CHAIN_SIZE,
  CHAINS,
  CLOSED,
  CROSSING_COUNT,
  ENCODED,
  LOWER_SIDE,
  MARKER_SIZE,
  NODES,
  NORMAL,
  POSITION,
  SEGMENT,
  TOO_LONG,
} from "./records";
import { noteCrossing } from "./sites";

export declare const crossings: Ptr;
declare const mostCrossings: i32;

/** The normal is that of the chord this many cells to either side: the grid cannot feel or damp finer wrinkles. */
const CHORD_REACH: f64 = 0.75;

export function crossingSize(): i32 {
  return ENCODED + 2 * storedSlots;
}

export function crossingsEnd(): Ptr {
  return crossings + whole(pass, CROSSING_COUNT) * crossingSize();
}

export function distance(a: Ptr, b: Ptr): f64 {
  const x = read(b, POSITION) - read(a, POSITION);
  const y = read(b, POSITION + 1) - read(a, POSITION + 1);
  return sqrt(x * x + y * y);
}

export function measureArcs(): void {
  for (let chain = front + CHAINS; chain < chainsEnd(); chain += CHAIN_SIZE) {
    const last = lastMarker(chain);
    write(firstMarker(chain), ARC, 0);
    for (let marker = firstMarker(chain); marker < last; marker += MARKER_SIZE) {
      write(marker + MARKER_SIZE, ARC, read(marker, ARC) + distance(marker, marker + MARKER_SIZE));
    }
  }
}

/** Gives a crossing the values of its segment. */
export function interpolateCrossing(crossing: Ptr): void {
  const marker = whole(crossing, SEGMENT);
  blend(crossing, marker, dimensions > 1 ? marker + MARKER_SIZE : marker, read(crossing, ALONG), 0, MARKER_SIZE);
}

/** Adds the normal of the chord from the crossing forwards (`direction` 1) or backwards (-1). */
function addChord(crossing: Ptr, chain: Ptr, direction: i32): void {
  const first = firstMarker(chain);
  const last = lastMarker(chain);
  let marker = whole(crossing, SEGMENT);
  let portion = direction > 0 ? 1 - read(crossing, ALONG) : read(crossing, ALONG);
  let remaining = lesser(CHORD_REACH, 0.25 * read(last, ARC));
  while (remaining > 0) {
    const next = marker + MARKER_SIZE;
    const length = read(next, ARC) - read(marker, ARC);
    const share = portion * length > remaining ? remaining / length : portion;
    write(crossing, NORMAL, read(crossing, NORMAL) + share * (read(next, 1) - read(marker, 1)) * perDx);
    write(crossing, NORMAL + 1, read(crossing, NORMAL + 1) - share * (read(next) - read(marker)) * perDy);
    remaining -= portion * length;
    portion = 1;
    marker += direction * MARKER_SIZE;
    if (marker >= first && marker < last) continue;
    if (read(chain, CLOSED) === 0) return;
    marker = direction > 0 ? first : last - MARKER_SIZE;
  }
}

function findNormal(crossing: Ptr, chain: Ptr): void {
  write(crossing, NORMAL, dimensions > 1 ? 0 : 1);
  write(crossing, NORMAL + 1, 0);
  if (dimensions === 1) return;
  addChord(crossing, chain, 1);
  addChord(crossing, chain, -1);
  const x = read(crossing, NORMAL);
  const y = read(crossing, NORMAL + 1);
  const length = sqrt(x * x + y * y);
  write(crossing, NORMAL, length > 0 ? x / length : 1.0);
  write(crossing, NORMAL + 1, length > 0 ? y / length : 0.0);
}

/** On the edge from node (i, j) to its upper neighbour along `axis`. */
function addCrossing(chain: Ptr, marker: Ptr, along: f64, axis: i32, i: i32, j: i32, lowerSide: i32): void {
  if (whole(pass, CROSSING_COUNT) === mostCrossings) {
    fail(TOO_LONG, marker);
    return;
  }
  const crossing = crossingsEnd();
  write(crossing, CHAIN, chain);
  write(crossing, SEGMENT, marker);
  write(crossing, ALONG, along);
  write(crossing, LOWER_SIDE, lowerSide);
  interpolateCrossing(crossing);
  const gap = read(crossing, POSITION + axis) - f64(axis === 0 ? i : j);
  const lower = noteCrossing(i, j, 2 * axis + 1, crossing, gap);
  const upper = noteCrossing(i + 1 - axis, j + axis, 2 * axis, crossing, 1 - gap);
  if (lower < 0 && upper < 0) return;
  write(crossing, NODES, lower);
  write(crossing, NODES + 1, upper);
  findNormal(crossing, chain);
  write(pass, CROSSING_COUNT, read(pass, CROSSING_COUNT) + 1);
}

/** How far along its segment the coordinate leaves the interval from `index` for the one from `goal`. */
function leavesAt(marker: Ptr, axis: i32, index: i32, goal: i32): f64 {
  if (index === goal) return Infinity;
  const start = read(marker, axis);
  return (f64(goal > index ? index + 1 : index) - start) / (read(marker + MARKER_SIZE, axis) - start);
}

/** Walks from square to square, so that the crossings agree on which side of a node it passes, whatever the round-off. */
function walkSegment(chain: Ptr, marker: Ptr): void {
  let i = i32(floor(read(marker)));
  let j = i32(floor(read(marker, 1)));
  const goalI = i32(floor(read(marker + MARKER_SIZE)));
  const goalJ = i32(floor(read(marker + MARKER_SIZE, 1)));
  while (i !== goalI || j !== goalJ) {
    const byX = leavesAt(marker, 0, i, goalI);
    const byY = leavesAt(marker, 1, j, goalJ);
    if (byX < byY) {
      addCrossing(chain, marker, byX, 1, goalI > i ? i + 1 : i, j, goalI > i ? 1 : 0);
      i += goalI > i ? 1 : -1;
    } else {
      addCrossing(chain, marker, byY, 0, i, goalJ > j ? j + 1 : j, goalJ > j ? 0 : 1);
      j += goalJ > j ? 1 : -1;
    }
  }
}

/** In the order of the chains and their arcs. */
export function findCrossings(): void {
  write(pass, CROSSING_COUNT, 0);
  measureArcs();
  for (let chain = front + CHAINS; chain < chainsEnd(); chain += CHAIN_SIZE) {
    const first = firstMarker(chain);
    const last = lastMarker(chain);
    if (dimensions === 1) addCrossing(chain, first, 0, 0, i32(floor(read(first))), 0, 0);
    for (let marker = first; marker < last; marker += MARKER_SIZE) walkSegment(chain, marker);
  }
}
