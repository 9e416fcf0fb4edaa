// The records of a front, all in doubles. The host imports this file too.
// Positions and lengths count cells, and node (i, j) lies at (i, j). In 1D a chain is a single marker.

// A front: two counts, its chains, and from `markerStart` on its markers.
export const CHAIN_COUNT: i32 = 0;
export const MARKER_COUNT: i32 = 1;
export const CHAINS: i32 = 2;

// A chain. A closed one repeats its first marker at its end, whole periods away if it winds round a periodic axis.
export const FIRST: i32 = 0;
export const COUNT: i32 = 1;
export const CLOSED: i32 = 2;
/** The materials on its left and on its right. In 1D, left is towards lower x. */
export const MATERIALS: i32 = 3;
export const CHAIN_SIZE: i32 = 5;

// A marker.
export const POSITION: i32 = 0;
export const ARC: i32 = 2;
export const VELOCITY: i32 = 3;
/** The star states on its left and on its right, each as rho, p, u, v, w. */
export const STARS: i32 = 5;
export const STAR_SIZE: i32 = 5;
export const MARKER_SIZE: i32 = 15;

// A crossing of a chain with the line between two neighbouring nodes starts like a marker.
export const CHAIN: i32 = 15;
/** The marker that starts its segment, and how far along that it lies. */
export const SEGMENT: i32 = 16;
export const ALONG: i32 = 17;
/** The lower node and the upper one, each -1 if it is outside. */
export const NODES: i32 = 18;
/** 0 if the lower node is on the chain's left, 1 if on its right. */
export const LOWER_SIDE: i32 = 20;
/** 1 if the two nodes hold the materials that the crossing parts. */
export const ACTIVE: i32 = 21;
/** The unit normal, from left to right. */
export const NORMAL: i32 = 22;
/** The two star states as stored fields. */
export const ENCODED: i32 = 24;

// A site is a node beside a crossing. Its four edges are numbered 2 axis + (1 if towards the upper neighbour).
export const NODE: i32 = 0;
export const INDICES: i32 = 1;
/** By edge: the nearest crossing or 0, and its distance. */
export const NEAREST: i32 = 3;
export const DISTANCE: i32 = 7;
/** 1 if the predictor mixed it with another material. */
export const SPOILED: i32 = 11;
/** What it holds after the step: -1 until that is known. */
export const MATERIAL: i32 = 12;
export const ARRIVING_MATERIAL: i32 = 13;
/** Two sets of stored fields: what it becomes if the front sweeps it, and its pending correction. */
export const ARRIVING: i32 = 14;

// The record of a pass.
export const CROSSING_COUNT: i32 = 0;
export const SITE_COUNT: i32 = 1;
/** The largest signal rate of the corrected nodes. */
export const RATE: i32 = 2;
/** The first fault, or 0, and its position. */
export const FAULT: i32 = 3;
export const FAULT_POSITION: i32 = 4;
export const PASS_SIZE: i32 = 6;

// Faults. A shorter step may cure the first two.
export const TOO_FAR: i32 = 1;
export const UNPHYSICAL: i32 = 2;
export const MEETING: i32 = 3;
export const UNRESOLVED: i32 = 4;
export const AT_WALL: i32 = 5;
export const ENTERING: i32 = 6;
export const CAVITY: i32 = 7;
export const TOO_LONG: i32 = 8;
