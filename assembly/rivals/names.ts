// The rival recoveries, as the paper calls them. The benchmark imports this file too.
export const MM_1DNR: i32 = 0;
export const NH_FP: i32 = 1;
export const NH_FP_AITKEN: i32 = 2;
export const PL_BRENT: i32 = 3;
/** In v^2 and xi (Noble and others 2006). */
export const NG_2DNR: i32 = 4;
/** In p and W (Giacomazzo and Rezzolla 2007). */
export const GR_2DNR: i32 = 5;
/** In xi and W (Cerda-Duran and others 2008). */
export const CF_2DNR: i32 = 6;
