// Moving the markers (19), and what becomes of chains at the sides of the domain.
import { abs, floor, Ptr, read, write } from "../../lanes";
import { WALL } from "../cells/flags";
import { cellsAlong, dimensions, perSpacing } from "../cells/layout";
import { sideKind } from "../cells/sides";
import { blend, fail, firstMarker, lastMarker, whole } from "./front";
import { isPeriodic } from "./nodes";
import { ARC, AT_WALL, CLOSED, COUNT, FIRST, MARKER_SIZE, TOO_FAR, VELOCITY } from "./records";

/** Within this many cells of its end, a chain that lies down on a wall is only moving that end along it. */
const CONTACT_REACH: f64 = 3;

/** Sides are numbered like a site's edges. Negative inside; periodic sides are infinitely far. */
function beyondSide(marker: Ptr, side: i32): f64 {
  const axis = side >> 1;
  if (isPeriodic(axis)) return -Infinity;
  return (side & 1) === 0 ? -0.5 - read(marker, axis) : read(marker, axis) - (f64(cellsAlong(axis)) - 0.5);
}

function nearestSide(marker: Ptr): i32 {
  let best = 0;
  for (let side = 1; side < 2 * dimensions; side++)
    if (beyondSide(marker, side) > beyondSide(marker, best)) best = side;
  return best;
}

function isWall(side: i32): bool {
  return sideKind(side >> 1, (side & 1) === 1) === WALL;
}

function isOutside(marker: Ptr): bool {
  return beyondSide(marker, nearestSide(marker)) > 0;
}

/** Whether some of it is beyond the last nodes before an open side. */
export function isLeaving(chain: Ptr): bool {
  for (let marker = firstMarker(chain); marker <= lastMarker(chain); marker += MARKER_SIZE) {
    const side = nearestSide(marker);
    if (!isWall(side) && beyondSide(marker, side) >= -0.5) return true;
  }
  return false;
}

/** Makes the ends of a closed chain coincide to the bit, but for whole periods. */
export function tieEnds(chain: Ptr): void {
  const first = firstMarker(chain);
  const last = lastMarker(chain);
  for (let axis = 0; axis < 2; axis++) {
    const periods = floor(read(last, axis) - read(first, axis) + 0.5);
    write(last, axis, read(first, axis) + periods);
    write(first, axis, read(last, axis) - periods);
  }
}

export function moveChain(chain: Ptr, duration: f64): void {
  const last = lastMarker(chain);
  for (let marker = firstMarker(chain); marker <= last; marker += MARKER_SIZE) {
    for (let axis = 0; axis < dimensions; axis++) {
      const shift = duration * perSpacing(axis) * read(marker, VELOCITY + axis);
      if (abs(shift) <= 1) write(marker, axis, read(marker, axis) + shift);
      else fail(TOO_FAR, marker);
    }
  }
  if (read(chain, CLOSED) !== 0) tieEnds(chain);
}

/** Cuts an open chain where it leaves the domain, or draws its end out to the side. Returns the new end. */
function fitEnd(end: Ptr, otherEnd: Ptr, inward: i32): Ptr {
  let outer = end;
  for (let marker = end + inward; marker !== otherEnd; marker += inward) {
    const near = abs(read(marker, ARC) - read(end, ARC)) < CONTACT_REACH;
    const nearer = abs(read(marker, ARC) - read(end, ARC)) < abs(read(marker, ARC) - read(otherEnd, ARC));
    if (isOutside(marker) && (marker === outer + inward || (near && nearer))) outer = marker;
    else if (!near) break;
  }
  const side = nearestSide(outer);
  const beyond = beyondSide(outer, side);
  const inner = beyondSide(outer + inward, side);
  if (beyond > 0 && inner < 0) blend(outer, outer, outer + inward, beyond / (beyond - inner), 0, MARKER_SIZE);
  write(outer, side >> 1, (side & 1) === 0 ? -0.5 : f64(cellsAlong(side >> 1)) - 0.5);
  return outer;
}

/** Closed chains may hang out of open sides. */
export function fitToDomain(chain: Ptr): void {
  if (dimensions > 1 && read(chain, CLOSED) === 0 && whole(chain, COUNT) > 1) {
    const first = fitEnd(firstMarker(chain), lastMarker(chain), MARKER_SIZE);
    const last = fitEnd(lastMarker(chain), first, -MARKER_SIZE);
    write(chain, FIRST, whole(chain, FIRST) + i32((first - firstMarker(chain)) / MARKER_SIZE));
    write(chain, COUNT, i32((last - first) / MARKER_SIZE) + 1);
  }
  const end = lastMarker(chain);
  for (let marker = firstMarker(chain); marker <= end; marker += MARKER_SIZE) {
    const side = nearestSide(marker);
    if (beyondSide(marker, side) > 0 && isWall(side)) fail(AT_WALL, marker);
  }
}
