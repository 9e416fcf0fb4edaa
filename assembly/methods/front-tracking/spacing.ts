// Keeps markers from 0.5 to 1.5 of their spacing apart, and drops chains that have none left.
import { abs, copy, floor, Ptr, read, write } from "../../lanes";
import { distance } from "./crossings";
import {
  blend,
  chainsEnd,
  copyFront,
  fail,
  firstMarker,
  front,
  hasFailed,
  lastMarker,
  markerStart,
  mostMarkers,
  whole,
} from "./front";
import { CHAIN_COUNT, CHAIN_SIZE, CHAINS, COUNT, FIRST, MARKER_COUNT, MARKER_SIZE, TOO_LONG } from "./records";

declare const markerSpacing: f64;
/** Room for another front. */
declare const spareFront: Ptr;

/** Twice the area of a triangle, positive if it runs anticlockwise. */
export function turn(a: Ptr, b: Ptr, c: Ptr): f64 {
  return (read(b) - read(a)) * (read(c, 1) - read(a, 1)) - (read(b, 1) - read(a, 1)) * (read(c) - read(a));
}

/** Of two markers that are too close, the one goes whose loss changes the area least. So corners stay. */
function merge(chain: Ptr): void {
  const first = firstMarker(chain);
  const last = lastMarker(chain);
  let kept = first;
  for (let marker = first + MARKER_SIZE; marker <= last; marker += MARKER_SIZE) {
    let replaces = false;
    if (distance(kept, marker) < 0.5 * markerSpacing) {
      const before = kept - MARKER_SIZE;
      const flatter =
        marker !== last &&
        (kept === first || abs(turn(kept, marker, marker + MARKER_SIZE)) <= abs(turn(before, kept, marker)));
      if (flatter) continue;
      replaces = kept !== first && distance(before, marker) < 2 * markerSpacing;
    }
    if (!replaces) kept += MARKER_SIZE;
    if (kept !== marker) copy(kept, marker, MARKER_SIZE);
  }
  write(chain, COUNT, i32((kept - first) / MARKER_SIZE) + 1);
}

/** Copies a chain's markers to the spare front, from its marker `start` on, with long segments divided. */
function split(chain: Ptr, start: i32): i32 {
  const last = lastMarker(chain);
  let count = start;
  for (let marker = firstMarker(chain); marker <= last; marker += MARKER_SIZE) {
    const spacings = marker < last ? distance(marker, marker + MARKER_SIZE) / markerSpacing : 0.0;
    const parts = spacings > 1.5 ? i32(floor(spacings + 0.5)) : 1;
    if (count + parts > mostMarkers) {
      fail(TOO_LONG, marker);
      break;
    }
    const out = spareFront + markerStart + count * MARKER_SIZE;
    copy(out, marker, MARKER_SIZE);
    for (let n = 1; n < parts; n++)
      blend(out + n * MARKER_SIZE, marker, marker + MARKER_SIZE, f64(n) / f64(parts), 0, MARKER_SIZE);
    count += parts;
  }
  return count - start;
}

export function evenSpacing(): void {
  let chains = 0;
  let markers = 0;
  for (let chain = front + CHAINS; chain < chainsEnd(); chain += CHAIN_SIZE) {
    if (whole(chain, COUNT) === 0) continue;
    merge(chain);
    const out = spareFront + CHAINS + chains * CHAIN_SIZE;
    copy(out, chain, CHAIN_SIZE);
    write(out, FIRST, markers);
    write(out, COUNT, split(chain, markers));
    markers += whole(out, COUNT);
    chains++;
  }
  write(spareFront, CHAIN_COUNT, chains);
  write(spareFront, MARKER_COUNT, markers);
  if (!hasFailed()) copyFront(front, spareFront);
}
