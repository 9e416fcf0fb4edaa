/** How many of the rows U, V and W are in use. The others are never filled, and hold zero in blocks. */
export declare const velocities: i32;
