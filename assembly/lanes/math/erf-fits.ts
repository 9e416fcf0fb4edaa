// The two approximations behind erf and erfc. They are arithmetic alone, so the host imports this file too.
import { Real } from "../real";

/** Where one approximation hands over to the other. */
export const ERF_JOINT: f64 = 0.5;
/** From here on erfc underflows. */
export const ERFC_END: f64 = 28;

/** erf x for |x| <= ERF_JOINT. The polynomial is erf x / x - 1. */
export function erfNearZero(x: Real): Real {
  const z = x * x;
  let p: Real = -1.462091340945175e-7;
  p = p * z + 1.637123442577e-6;
  p = p * z - 1.4923003368152099e-5;
  p = p * z + 0.00012055286202005714;
  p = p * z - 0.0008548326510724796;
  p = p * z + 0.0052239776220169365;
  p = p * z - 0.02686617064499972;
  p = p * z + 0.1128379167095487;
  p = p * z - 0.3761263890318375;
  p = p * z + 0.1283791670955126;
  return x + x * p;
}

/** exp(x^2) erfc x from ERF_JOINT to ERFC_END. Times x + 1/2 it is nearly constant, and that is the polynomial. */
export function scaledErfc(x: Real): Real {
  const t = (x - 3) / (x + 3);
  let p: Real = -7.705276462373336e-9;
  p = p * t + 1.1461965049609496e-8;
  p = p * t + 5.588764231597886e-8;
  p = p * t - 6.084620313819828e-8;
  p = p * t - 3.1495645516412705e-7;
  p = p * t + 1.7241268484123897e-7;
  p = p * t + 1.740843491726023e-6;
  p = p * t - 3.6353015549414653e-7;
  p = p * t - 1.0052227425778738e-5;
  p = p * t + 2.4742267669596242e-6;
  p = p * t + 6.255018656911681e-5;
  p = p * t - 5.257982612367595e-5;
  p = p * t - 0.00038991621993965663;
  p = p * t + 0.0009443451733024689;
  p = p * t + 0.001264695916337593;
  p = p * t - 0.011885257459018223;
  p = p * t + 0.03415401367153539;
  p = p * t - 0.05963683170766216;
  p = p * t + 0.06482257935139175;
  p = p * t - 0.02378114717672529;
  p = p * t - 0.06781055306229067;
  p = p * t + 0.6265040291348648;
  return p / (x + 0.5);
}
