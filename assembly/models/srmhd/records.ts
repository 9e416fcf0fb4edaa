// Slots of relativistic MHD. The host imports this file too.
//   stored      D, E, m, B; then rho, p and xi from the last recovery, as in relativistic/records.ts
//   primitive   rho, p, the four-velocity W v, B
//   flux        those of the conserved slots; then the normal field on the face
export const STORED_SLOTS: i32 = 11;
export const FACE_FIELD_SLOT: i32 = 8;

// A plasma record: what fluxes need to know of one state. Its entries have room for two lanes, and begin with the
// conserved slots.
export const PAIR: i32 = 2;
export const MOMENTUM: i32 = 4;
export const FIELD: i32 = 10;
export const VELOCITY: i32 = 16;
/** Of gas and field together. */
export const TOTAL_PRESSURE: i32 = 22;
/** v.B */
export const ALIGNMENT: i32 = 24;
/** 1 / W^2 */
export const SLOWNESS: i32 = 26;
/** rho h W^2 */
export const XI: i32 = 28;
/** The square of the fast speed across the field, in the gas's own frame. */
export const FAST_SQUARED: i32 = 30;
/** The fluxes of the conserved slots. */
export const FLUX: i32 = 32;
export const PLASMA_SIZE: i32 = 48;
/** Records that a thread needs at once. */
export const PLASMA_RECORDS: i32 = 3;

// Where the Godunov-Powell source acts.
export const POWELL_WHERE_NEEDED: i32 = 0;
export const POWELL_EVERYWHERE: i32 = 1;
export const POWELL_NOWHERE: i32 = 2;
