import { copy, Ptr, read, write } from "../../lanes";
import {
  CHAIN_COUNT,
  CHAIN_SIZE,
  CHAINS,
  COUNT,
  FAULT,
  FAULT_POSITION,
  FIRST,
  MARKER_COUNT,
  MARKER_SIZE,
} from "./records";

/** The front that a step works on, and the record of its present pass. */
export declare const front: Ptr;
export declare const pass: Ptr;
export declare const markerStart: i32;
export declare const mostMarkers: i32;

export function whole(record: Ptr, entry: i32): i32 {
  return i32(read(record, entry));
}

export function chainsEnd(): Ptr {
  return front + CHAINS + whole(front, CHAIN_COUNT) * CHAIN_SIZE;
}

export function firstMarker(chain: Ptr): Ptr {
  return front + markerStart + whole(chain, FIRST) * MARKER_SIZE;
}

export function lastMarker(chain: Ptr): Ptr {
  return firstMarker(chain) + (whole(chain, COUNT) - 1) * MARKER_SIZE;
}

/** Entries `from` up to `to` of a record, a `share` of the way from `a` to `b`. Equal entries come through exactly. */
export function blend(out: Ptr, a: Ptr, b: Ptr, share: f64, from: i32, to: i32): void {
  for (let n = from; n < to; n++) write(out, n, read(a, n) + share * (read(b, n) - read(a, n)));
}

export function copyFront(to: Ptr, from: Ptr): void {
  copy(to, from, CHAINS + whole(from, CHAIN_COUNT) * CHAIN_SIZE);
  copy(to + markerStart, from + markerStart, whole(from, MARKER_COUNT) * MARKER_SIZE);
}

export function hasFailed(): bool {
  return read(pass, FAULT) !== 0;
}

/** `position` points at two coordinates. */
export function fail(fault: i32, position: Ptr): void {
  if (hasFailed()) return;
  write(pass, FAULT, fault);
  copy(pass + FAULT_POSITION, position, 2);
}
