// The elementary functions of lane code, reached through the formula kernel, which checks that the builds agree.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { relativeErrorOfPower } from "./exact-log";
import { kernelFor, parse } from "./kernel";

/** The largest distance from Math.*, in ulp. Math.* is itself up to 1 ulp off, and 2 for the hyperbolic functions. */
const BOUNDS = {
  exp: 1,
  expm1: 2,
  log: 1,
  log1p: 2,
  cbrt: 1,
  sin: 2,
  cos: 2,
  tan: 3,
  atan: 2,
  asin: 3,
  acos: 3,
  sinh: 3,
  cosh: 2,
  tanh: 3,
  asinh: 3,
  atanh: 3,
};
const ODD = ["cbrt", "erf", "sin", "tan", "atan", "asin", "sinh", "tanh", "asinh", "atanh"];

/** x, erf x and erfc x, from the series 7.1.6 of Abramowitz and Stegun summed with 450 digits. */
const ERF = [
  [1e-9, 1.1283791670955127e-9, 0.9999999988716208],
  [0.1, 0.1124629160182849, 0.887537083981715],
  [0.3, 0.3286267594591274, 0.6713732405408726],
  [0.499, 0.5196206559894685, 0.48037934401053156],
  [0.5, 0.5204998778130465, 0.4795001221869535],
  [0.6, 0.6038560908479259, 0.3961439091520741],
  [0.8, 0.7421009647076605, 0.2578990352923395],
  [1, 0.8427007929497149, 0.15729920705028513],
  [1.3, 0.9340079449406524, 0.06599205505934755],
  [1.7, 0.9837904585907745, 0.01620954140922544],
  [2, 0.9953222650189527, 0.004677734981047266],
  [2.6, 0.9997639655834707, 0.00023603441652934908],
  [3.3, 0.9999969422902035, 3.0577097964381654e-6],
  [4.4, 0.999999999510829, 4.891710270605872e-10],
  [5.7, 0.9999999999999992, 7.566211621862486e-16],
  [8.1, 1.0, 2.216308572065754e-30],
  [12.3, 1.0, 9.029925149482068e-68],
  [17.9, 1.0, 2.21616449634844e-141],
  [23.3, 1.0, 4.069478844476608e-238],
  [26.4, 1.0, 4.4017768588035426e-305],
  [27.1, 1.0, 2.33e-321],
];

const kernel = kernelFor(
  [...Object.keys(BOUNDS), "erf", "erfc"].map((name) => `${name}(x)`).concat("x^y", "atan2(x,y)"),
);
const unary = (name, xs) =>
  kernel(
    `${name}(x)`,
    xs.map((x) => [x]),
  );

const COUNT = 1500;
const uniform = (seed) =>
  fc.sample(fc.noBias(fc.integer({ min: 1, max: 2 ** 53 - 1 })), { seed, numRuns: COUNT }).map((n) => n / 2 ** 53);
const [us, vs] = [uniform(1), uniform(2)];
const signed = (xs) => xs.flatMap((x) => [x, -x]);
const SPECIAL = [NaN, ...signed([0, 5e-324, 1e-310, 1e-300, 0.5, 1, 2, 3, 1e20, 1e300, Number.MAX_VALUE, Infinity])];
const EDGES = signed([40, 700, 709.78, 709.79, 710.47, 710.48, 745.1, 745.2, 1e6]);
// Interleaved, so that a pair of lanes often holds one ordinary argument and one that is not.
const ARGUMENTS = us
  .flatMap((u, i) => [
    2 * u - 1,
    20 * u - 10,
    (i % 2 ? -1 : 1) * (1 + u) * 2 ** Math.floor(120 * vs[i] - 60),
    (i % 2 ? -1 : 1) * (1 + (u - 0.5) * 2 ** (-50 * vs[i])),
    i % 3 ? 1500 * u - 750 : (1 + u) * 2 ** Math.floor(2098 * vs[i] - 1074),
  ])
  .concat(SPECIAL, EDGES);

const ulp = (x) => Math.max(2 ** (Math.floor(Math.log2(Math.abs(x))) - 52), Number.MIN_VALUE);

function ulps(value, exact) {
  if (Object.is(value, exact)) return 0;
  if (!Number.isFinite(value) || !Number.isFinite(exact) || value === exact) return Infinity;
  return Math.abs(value - exact) / ulp(exact);
}

function expectWithin(bound, points, values, reference) {
  const worst = points
    .map((at, i) => ({ at, value: values[i], exact: reference(at, i), ulps: ulps(values[i], reference(at, i)) }))
    .reduce((a, b) => (b.ulps > a.ulps ? b : a));
  expect(worst.ulps, `at ${worst.at}: ${worst.value} for ${worst.exact}`).toBeLessThanOrEqual(bound);
}

describe("functions of one argument", () => {
  test.each(Object.entries(BOUNDS))("%s is within %d ulp over the whole range", (name, bound) => {
    expectWithin(bound, ARGUMENTS, unary(name, ARGUMENTS), (x) => Math[name](x));
  });

  test.each([...ODD, "cos", "cosh"])("%s is symmetric to the bit", (name) => {
    const xs = ARGUMENTS.slice(-1000);
    const values = unary(name, xs);
    expectWithin(
      0,
      xs,
      unary(
        name,
        xs.map((x) => -x),
      ),
      (_, i) => (ODD.includes(name) ? -values[i] : values[i]),
    );
  });

  test.each(["sin", "cos", "tan"])("%s keeps its digits next to multiples of pi/2", (name) => {
    // The last is the double that comes nearest to one (Kahan and McDonald 1983).
    const xs = us
      .slice(0, 400)
      .map((u) => Math.round(1e8 ** u) * (Math.PI / 2))
      .concat(6381956970095103 * 2 ** 797);
    expectWithin(BOUNDS[name], xs, unary(name, xs), (x) => Math[name](x));
  });

  test("exact values are exact", () => {
    expect([unary("exp", [0]), unary("log", [1]), unary("cos", [0]), unary("cosh", [0])].flat()).toEqual([1, 0, 1, 1]);
    const roots = Array.from({ length: 200 }, (_, k) => k - 100);
    expect(
      unary(
        "cbrt",
        roots.map((k) => k * k * k),
      ),
    ).toEqual(roots);
  });

  test("erf and erfc match their series", () => {
    const xs = ERF.map(([x]) => x);
    expectWithin(2, xs, unary("erf", xs), (_, i) => ERF[i][1]);
    expectWithin(4, xs, unary("erfc", xs), (_, i) => ERF[i][2]);
    expectWithin(
      2,
      xs,
      unary(
        "erfc",
        xs.map((x) => -x),
      ),
      (_, i) => 1 + ERF[i][1],
    );
    expectWithin(
      2,
      xs,
      xs.map((x) => parse("erf(x)").evaluate([x])),
      (_, i) => ERF[i][1],
    );
    expect(unary("erf", [0, -0, 30, Infinity, -Infinity, NaN])).toEqual([0, -0, 1, 1, -1, NaN]);
    expect(unary("erfc", [0, 30, Infinity, -Infinity, NaN])).toEqual([1, 0, 0, 2, NaN]);
  });
});

describe("functions of two arguments", () => {
  const specialPairs = SPECIAL.flatMap((x) => SPECIAL.map((y) => [x, y]));

  test("pow is within 1.5 ulp for any base, with results from 1e-323 to 1e308", () => {
    const bases = ARGUMENTS.slice(-3000)
      .map(Math.abs)
      .filter((x) => x > 0 && x < Infinity && x !== 1);
    const points = bases.map((x, i) => [x, (1453 * vs[i % COUNT] - 744) / Math.log(x)]);
    const errors = kernel("x^y", points).map(
      (value, i) => relativeErrorOfPower(value, ...points[i]) * (value / ulp(value)),
    );
    expect(Math.max(...errors)).toBeLessThanOrEqual(1.5);
  });

  test("pow has the special cases of C99", () => {
    const reference = ([x, y]) => (x === 1 || (x === -1 && Math.abs(y) === Infinity) ? 1 : x ** y);
    expectWithin(1, specialPairs, kernel("x^y", specialPairs), reference);
  });

  test("whole powers that a double can hold are exact", () => {
    const points = Array.from({ length: 61 * 11 }, (_, k) => [(k % 61) - 30, Math.floor(k / 61)]);
    expectWithin(0, points, kernel("x^y", points), ([x, y]) => Number(BigInt(x) ** BigInt(y)));
  });

  test("atan2 is within 2 ulp in every quadrant, and tells the zeros apart", () => {
    const points = ARGUMENTS.map((y, i) => [y, ARGUMENTS[(7 * i + 11) % ARGUMENTS.length]]).concat(specialPairs);
    expectWithin(2, points, kernel("atan2(x,y)", points), ([y, x]) => Math.atan2(y, x));
  });
});
