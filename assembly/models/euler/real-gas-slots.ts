// The slots of real-gas-cells.ts. The host imports this file too.
import { FULL_STATE_SLOTS } from "../../eos/state";

// Stored beside the conserved fields.
export const KEPT_PRESSURE: i32 = 5;
export const KEPT_MODULUS: i32 = 6;
export const STORED_SLOTS: i32 = 7;

// Decoded after the state.
export const SPECIFIC_ENERGY: i32 = FULL_STATE_SLOTS;
export const ADIABATIC_INDEX: i32 = FULL_STATE_SLOTS + 1;
