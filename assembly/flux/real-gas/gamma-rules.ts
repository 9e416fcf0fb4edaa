// Whose Gamma the flux `hllc-pressure` takes (Chen et al. 2019, 4.2.1). The host imports this file too.
export const EACH: i32 = 0;
export const LEAST: i32 = 1;
export const LARGEST: i32 = 2;
export const MEAN: i32 = 3;
export const UPWIND: i32 = 4;
export const DOWNWIND: i32 = 5;
