import { Fixed } from "../lanes";

/** How many of the rows U, V and W are in use. The others are never filled, and hold zero in blocks. */
export declare const velocities: Fixed;

/** The slot after `slot`, passing over velocities that are not in use. */
export function nextSlot(slot: i32): i32 {
  return slot === 1 + velocities ? 5 : slot + 1;
}
