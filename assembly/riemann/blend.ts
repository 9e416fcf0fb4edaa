import { Real } from "../lanes";

/** The mean of two values, each weighted by the other's doubt. Equal values come back unchanged. */
export function blend(a: Real, doubtA: Real, b: Real, doubtB: Real): Real {
  const total = doubtA + doubtB;
  return a === b ? a : total > 0 ? (doubtB / total) * a + (doubtA / total) * b : 0.5 * (a + b);
}
