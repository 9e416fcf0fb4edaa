// Elementary functions in lane code. Every polynomial interpolates its function at the Chebyshev nodes of the stated
// interval. Where a rare argument takes a slower branch, the other lane gets the bits that the fast one would give it.
export { exp, expm1, expOfRows } from "./exp";
export { log, log1p } from "./log";
export { pow } from "./pow";
export { cbrt } from "./cbrt";
export { erf, erfc } from "./erf";
export { cos, sin, tan } from "./circular";
export { acos, asin, atan, atan2 } from "./inverse-circular";
export { asinh, atanh, cosh, sinh, tanh } from "./hyperbolic";
