// What the cosmological model stores: energy, ln b (whose flux is zero), the momenta, and these. The host imports this file too.
export const FOUND_RHO: i32 = 5;
/** The velocity over the momentum. */
export const PER_MOMENTUM: i32 = 6;
export const STORED_SLOTS: i32 = 7;

/** The slot of a flux that holds the face's source. */
export const FACE_SOURCE: i32 = 5;

// Fields after rho, p and the velocities.
export const PROPER_FIELD: i32 = 5;
export const GEOMETRY_FIELD: i32 = 6;
