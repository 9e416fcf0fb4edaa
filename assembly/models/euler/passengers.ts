// The primitive variables from the row EXTRA on, which move with the gas. One gas has none.

/** Those that come first grow as density to this power when the gas is compressed. */
export const SQUEEZE_EXPONENT: f64 = 1;

export function squeezedRows(): i32 {
  return 0;
}

/** Those that follow stay as they are. */
export function unsqueezedRows(): i32 {
  return 0;
}
