// Finds segments that intersect. A loop too small for the grid is cut out; anything else changes the topology.
import { floor, greater, lesser, Ptr, read, readInt, write, writeInt } from "../../lanes";
import { cellsAlong } from "../cells/layout";
import { measureArcs } from "./crossings";
import { chainsEnd, fail, firstMarker, front, lastMarker } from "./front";
import { tieEnds } from "./motion";
import { isPeriodic, nodeAt } from "./nodes";
import { ARC, CHAIN_SIZE, CHAINS, CLOSED, MARKER_SIZE, MEETING } from "./records";
import { turn } from "./spacing";

/** Integers by node: the latest link of its cell, or 0. */
declare const cellLists: Ptr;
/** Four integers for each segment and cell that it may touch: marker, chain, node, and the link before. */
declare const links: Ptr;
/** Room for two positions. */
declare const image: Ptr;

/** In cells. */
const LONGEST_LOOP: f64 = 4;
const LINK_SIZE: i32 = 2;

/** The whole periods from the coordinate `from` to near `to`. */
function periodsBetween(from: f64, to: f64, axis: i32): f64 {
  const cells = f64(cellsAlong(axis));
  return isPeriodic(axis) ? cells * floor((to - from) / cells + 0.5) : 0.0;
}

/** How far along segment `a` it cuts the nearest image of segment `b`; -1 if it does not. */
function intersection(a: Ptr, b: Ptr): f64 {
  const end = a + MARKER_SIZE;
  for (let axis = 0; axis < 2; axis++) {
    const shift = periodsBetween(read(b, axis), read(a, axis), axis);
    const from = read(b, axis) + shift;
    const to = read(b + MARKER_SIZE, axis) + shift;
    if (lesser(from, to) > greater(read(a, axis), read(end, axis))) return -1;
    if (greater(from, to) < lesser(read(a, axis), read(end, axis))) return -1;
    write(image, axis, from);
    write(image, 2 + axis, to);
  }
  const before = turn(image, image + 2, a);
  const after = turn(image, image + 2, end);
  return before * after < 0 && turn(a, end, image) * turn(a, end, image + 2) < 0 ? before / (before - after) : -1.0;
}

function gatherAt(from: Ptr, to: Ptr, point: Ptr): void {
  for (let marker = from; marker <= to; marker += MARKER_SIZE) {
    for (let axis = 0; axis < 2; axis++) {
      write(marker, axis, read(point, axis) + periodsBetween(read(point, axis), read(marker, axis), axis));
    }
  }
}

/** Whether a loop was cut out. Segment `a` comes before `b`. */
function untanglePair(a: Ptr, chainA: Ptr, b: Ptr, chain: Ptr): bool {
  const first = firstMarker(chain);
  const last = lastMarker(chain);
  const closed = read(chain, CLOSED) !== 0;
  if (chainA === chain && (b === a + MARKER_SIZE || (closed && a === first && b === last - MARKER_SIZE))) return false;
  const share = intersection(a, b);
  if (share < 0) return false;
  for (let axis = 0; axis < 2; axis++)
    write(image, axis, read(a, axis) + share * (read(a + MARKER_SIZE, axis) - read(a, axis)));
  const between = read(b, ARC) - read(a, ARC);
  const around = closed ? read(last, ARC) - between : Infinity;
  if (chainA !== chain || lesser(between, around) > LONGEST_LOOP) {
    fail(MEETING, image);
    return false;
  }
  if (between <= around) gatherAt(a + MARKER_SIZE, b, image);
  else {
    gatherAt(first, a, image);
    gatherAt(b + MARKER_SIZE, last, image);
    tieEnds(chain);
  }
  return true;
}

function cellOf(position: f64): i32 {
  return i32(floor(position + 0.5));
}

/** Whether any loop was cut out. Segments must be shorter than a cell. */
export function untangle(): bool {
  measureArcs();
  let cut = false;
  let free = links;
  for (let chain = front + CHAINS; chain < chainsEnd(); chain += CHAIN_SIZE) {
    const last = lastMarker(chain);
    for (let marker = firstMarker(chain); marker < last; marker += MARKER_SIZE) {
      const next = marker + MARKER_SIZE;
      const i = cellOf(lesser(read(marker), read(next)));
      const j = cellOf(lesser(read(marker, 1), read(next, 1)));
      const across = cellOf(greater(read(marker), read(next))) > i ? 1 : 0;
      const up = cellOf(greater(read(marker, 1), read(next, 1))) > j ? 1 : 0;
      for (let corner = 0; corner < 4; corner++) {
        if ((corner & 1) > across || corner >> 1 > up) continue;
        const node = nodeAt(i + (corner & 1), j + (corner >> 1));
        if (node < 0) continue;
        for (let link = readInt(cellLists, node); link !== 0; link = readInt(link, 3)) {
          if (untanglePair(readInt(link, 0), readInt(link, 1), marker, chain)) cut = true;
        }
        writeInt(free, 0, marker);
        writeInt(free, 1, chain);
        writeInt(free, 2, node);
        writeInt(free, 3, readInt(cellLists, node));
        writeInt(cellLists, node, free);
        free += LINK_SIZE;
      }
    }
  }
  for (let link = links; link < free; link += LINK_SIZE) writeInt(cellLists, readInt(link, 2), 0);
  return cut;
}
