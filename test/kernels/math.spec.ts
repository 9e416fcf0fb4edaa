// Identities and textbook values. test/math sweeps the whole range on every build.
import {
  acos,
  asin,
  asinh,
  atan,
  atan2,
  atanh,
  cbrt,
  cos,
  cosh,
  erf,
  erfc,
  exp,
  expm1,
  lane,
  log,
  log1p,
  pow,
  sin,
  sinh,
  tan,
  tanh,
} from "../../assembly/lanes";
import { expectLanes, expectNear, pair } from "./support";

const PI = Math.PI;

describe("elementary functions", () => {
  test("exp and log", () => {
    expectNear(exp(pair(1, -Math.LN2)), Math.E, 0.5);
    expectNear(log(pair(10, f64.MIN_VALUE)), Math.LN10, -1074 * Math.LN2);
    expectNear(expm1(pair(1e-10, Math.LN2)), 1.00000000005e-10, 1);
    expectNear(log1p(pair(1e-10, 1)), 9.9999999995e-11, Math.LN2);
    expectLanes(exp(pair(0, -Infinity)), 1, 0);
    expectLanes(log(pair(1, 0)), 0, -Infinity);
    expect<f64>(lane(log(-1), 0)).toBeNaN();
  });

  test("powers and roots", () => {
    expectNear(pow(pair(2, 10), pair(0.5, -300)), Math.SQRT2, 1e-300);
    expectLanes(pow(pair(1, 0), pair(NaN, 0.4)), 1, 0);
    expectLanes(pow(pair(-3, 2), pair(3, -1074)), -27, f64.MIN_VALUE);
    expectLanes(cbrt(pair(-343, 0.125)), -7, 0.5);
  });

  test("circular functions", () => {
    expectNear(sin(pair(PI / 6, -PI / 4)), 0.5, -Math.SQRT1_2);
    expectNear(cos(pair(PI / 3, PI)), 0.5, -1);
    expectNear(tan(pair(PI / 4, -PI / 3)), 1, -Math.sqrt(3));
    expectNear(asin(pair(0.5, -1)), PI / 6, -PI / 2);
    expectNear(acos(pair(0.5, -1)), PI / 3, PI);
    expectNear(atan(pair(1, -Infinity)), PI / 4, -PI / 2);
    expectNear(atan2(pair(1, -1), pair(-1, 0)), 0.75 * PI, -PI / 2);
  });

  test("hyperbolic functions at ln 2 and -ln 10", () => {
    const x = pair(Math.LN2, -Math.LN10);
    expectNear(sinh(x), 0.75, -4.95);
    expectNear(cosh(x), 1.25, 5.05);
    expectNear(tanh(x), 0.6, -99.0 / 101.0);
    expectNear(asinh(pair(0.75, -4.95)), Math.LN2, -Math.LN10);
    expectNear(atanh(pair(0.6, -0.6)), Math.LN2, -Math.LN2);
  });

  test("the error function", () => {
    expectNear(erf(pair(0.1, -1)), 0.1124629160182849, -0.8427007929497149);
    expectNear(erfc(pair(2, -1)), 0.004677734981047266, 1.8427007929497148);
  });

  test("a lane's bits do not depend on its neighbour", () => {
    const neighbours: f64[] = [NaN, 0, -1e305, 1e-320, Infinity];
    for (let k = 0; k < 100; k++) {
      const x = 0.013 + 0.37 * f64(k);
      const mixed = pair(x, neighbours[k % neighbours.length]);
      expect<f64>(lane(exp(mixed), 0)).toBe(lane(exp(x), 1));
      expect<f64>(lane(log(mixed), 0)).toBe(lane(log(x), 1));
      expect<f64>(lane(pow(mixed, 1.4), 0)).toBe(lane(pow(x, 1.4), 1));
      expect<f64>(lane(sin(mixed), 0)).toBe(lane(sin(x), 1));
    }
  });
});
