// Piecewise linear reconstruction. Like every reconstruction: from five neighbouring rows of one variable (a to e)
// to the values at the two edges of the cells of the middle one.
import { copy, LANES, load, Ptr, Real, store } from "../../lanes";
import { minmod, monotonisedCentral, superbee, vanLeer } from "../limiters";

function rise(from: Ptr, to: Ptr, i: i32): Real {
  return load(to + i) - load(from + i);
}

function storeEdges(c: Ptr, minus: Ptr, plus: Ptr, i: i32, slope: Real): void {
  const mean = load(c + i);
  store(minus + i, 0, mean - 0.5 * slope);
  store(plus + i, 0, mean + 0.5 * slope);
}

export function reconstructConstant(_a: Ptr, _b: Ptr, c: Ptr, _d: Ptr, _e: Ptr, minus: Ptr, plus: Ptr, n: i32): void {
  copy(minus, c, n);
  copy(plus, c, n);
}

export function reconstructMinmod(_a: Ptr, b: Ptr, c: Ptr, d: Ptr, _e: Ptr, minus: Ptr, plus: Ptr, n: i32): void {
  for (let i = 0; i < n; i += LANES) storeEdges(c, minus, plus, i, minmod(rise(b, c, i), rise(c, d, i)));
}

export function reconstructVanLeer(_a: Ptr, b: Ptr, c: Ptr, d: Ptr, _e: Ptr, minus: Ptr, plus: Ptr, n: i32): void {
  for (let i = 0; i < n; i += LANES) storeEdges(c, minus, plus, i, vanLeer(rise(b, c, i), rise(c, d, i)));
}

export function reconstructMc(_a: Ptr, b: Ptr, c: Ptr, d: Ptr, _e: Ptr, minus: Ptr, plus: Ptr, n: i32): void {
  for (let i = 0; i < n; i += LANES) storeEdges(c, minus, plus, i, monotonisedCentral(rise(b, c, i), rise(c, d, i)));
}

export function reconstructSuperbee(_a: Ptr, b: Ptr, c: Ptr, d: Ptr, _e: Ptr, minus: Ptr, plus: Ptr, n: i32): void {
  for (let i = 0; i < n; i += LANES) storeEdges(c, minus, plus, i, superbee(rise(b, c, i), rise(c, d, i)));
}
