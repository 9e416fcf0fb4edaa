/** Doubles in the record of brent.ts. The host imports this file too. */
export const BRENT_SIZE: i32 = 16;
