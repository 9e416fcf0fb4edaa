// What the scalar and js builds share.

/** Like x86's minpd: `a` wins a tie, and whenever either is NaN. */
export function lesser(a: f64, b: f64): f64 {
  return b < a ? b : a;
}

export function greater(a: f64, b: f64): f64 {
  return a < b ? b : a;
}

export function any(mask: bool): bool {
  return mask;
}

export function all(mask: bool): bool {
  return mask;
}

export function lane(x: f64, _index: i32): f64 {
  return x;
}

/** 0 in the first lane, 1 in the second. */
export function laneIndex(): f64 {
  return 0;
}
