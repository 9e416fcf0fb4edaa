import { describe, expect, test } from "vitest";
import { availableBackends, Runtime } from "../../bindings";
import { InputError } from "../../src/case/errors";
import { solveRiemann } from "../../src/methods/riemann";
import { expectFanToMatch, expectWithin, riemannReferences } from "../support/riemann-reference";

const runtimes = await Promise.all(availableBackends().map((backend) => Runtime.open(backend)));
const solve = (problem) => solveRiemann(runtimes[0], problem);
const air = { type: "ideal", gamma: 1.4 };
const water = { type: "stiffened", gamma: 4.4, pInf: 6e8 };
const sod = { eos: air, left: { rho: 1, p: 1 }, right: { rho: 0.125, p: 0.1 } };

const entries = riemannReferences.filter(({ model, left, right }) =>
  [left, right].every(({ eos }) => model === "euler" && ["ideal", "stiffened"].includes(eos.type)),
);

test.each(entries.map((entry) => [entry.id, entry]))("%s matches its reference on every build", (_, entry) => {
  const fans = runtimes.map((runtime) => solveRiemann(runtime, entry));
  const numbers = (fan) => [fan.star, fan.speeds, fan.iterations, entry.samples.map(({ xi }) => fan.at(xi))];
  for (const fan of fans) {
    expectFanToMatch(fan, entry);
    expect(numbers(fan)).toEqual(numbers(fans[0]));
  }
  expect(fans[0].iterations).toBeLessThanOrEqual(8);
});

test("gallouet-3-7, restated in p + pInf so that doubles can hold its data, matches to full tolerance", () => {
  const { left, right, star, speeds, waves } = entries.find(({ id }) => id === "gallouet-3-7");
  const eos = { type: "ideal", gamma: left.eos.gamma };
  const fan = solve({ left: { ...left, p: 4e8, eos }, right: { ...right, p: 0.01, eos } });
  const { p, ...rest } = star;
  expectFanToMatch(fan, { star: rest, speeds, waves, samples: [] });
  expectWithin(fan.star.p - 3e8, p, 1e-7);
});

describe("vacuum", () => {
  test.each([1.1, 1.4, 3])("a gas of gamma %d escapes into a given vacuum at 2 c / (gamma - 1)", (gamma) => {
    const gas = { rho: gamma, u: 0.25, p: 1, v: 7, eos: { type: "ideal", gamma } };
    const fan = solve({ left: gas, right: { rho: 0 } });
    expect(fan).toMatchObject({ vacuum: true, waves: ["rarefaction", "none"] });
    expect(fan.star).toBeUndefined();
    expectWithin(fan.speeds.leftTail, 0.25 + 2 / (gamma - 1), 1e-13);
    expect(fan.speeds.rightHead).toBe(fan.speeds.leftTail);
    expectWithin(fan.at(0.25).rho, gamma * (2 / (gamma + 1)) ** (2 / (gamma - 1)), 1e-14);
    expect(fan.at(0.25).v).toBe(7);
    expect(fan.at(Infinity)).toMatchObject({ rho: 0, p: 0, e: 0, c: 0, v: 0 });

    const mirror = solve({ left: { rho: 0, p: 0 }, right: { ...gas, u: -0.25 } });
    expect(mirror.waves).toEqual(["none", "rarefaction"]);
    expect(mirror.at(-0.5)).toEqual({ ...fan.at(0.5), u: -fan.at(0.5).u });
    expect(mirror.at(-100).rho).toBe(0);
  });

  test("a liquid that leaves a gas behind ends at a free surface of zero pressure", () => {
    const left = { rho: 1000, u: -5000, p: 1e8, eos: water };
    const fan = solve({ left, right: { rho: 1, u: 0, p: 1e5, eos: air } });
    const ratio = 6e8 / 7e8;
    const surface = -5000 + ((2 * Math.sqrt(4.4 * 7e5)) / 3.4) * (1 - ratio ** (3.4 / 8.8));
    expect(fan.vacuum).toBe(true);
    expectWithin(fan.edges.left, surface, 1e-10);
    expectWithin(fan.edges.right, -5 * Math.sqrt(1.4e5), 1e-10);
    expectWithin(fan.at(surface - 1).rho, 1000 * ratio ** (1 / 4.4), 1e-10);
    expect(fan.at(surface - 1).p).toBe(0);
    expect(fan.at(surface + 1).rho).toBe(0);
    expect(solve({ left, right: { rho: 0, eos: air } }).edges.left).toBe(fan.edges.left);
  });

  test("a star pressure too small for a double still has its velocity and tails", () => {
    const eos = { type: "ideal", gamma: 1.001 };
    const fan = solve({ eos, left: { rho: 1.001, u: -1800, p: 1 }, right: { rho: 1.001, u: 1800, p: 1 } });
    expect(fan.star).toEqual({ p: 0, u: 0, rhoLeft: 0, rhoRight: 0 });
    expectWithin(fan.speeds.rightTail, 0.1, 1e-11);
  });
});

test("a barely stiffened gas that nearly parts from an ideal one does not send the iteration round in circles", () => {
  const left = { rho: 1.48215e-6, p: 1.50525e-5, eos: { type: "stiffened", gamma: 1.55558, pInf: 4.04629e-7 } };
  const right = { rho: 16.4602, u: 6.93677, p: 1.03927e-4, eos: { type: "ideal", gamma: 1.46389 } };
  const fan = solve({ left, right });
  expect(fan.iterations).toBeLessThanOrEqual(10);
  expectWithin(fan.waveCurve("left", fan.star.p), fan.waveCurve("right", fan.star.p), 1e-12);
});

test("equal pressures and velocities come back unchanged", () => {
  const left = { rho: 1000, u: 0.1, p: 0.3, eos: water };
  const fan = solve({ left, right: { rho: 1.2, u: 0.1, p: 0.3, eos: { ...water, pInf: 1e5 } } });
  expect(fan.star).toEqual({ p: 0.3, u: 0.1, rhoLeft: 1000, rhoRight: 1.2 });
  expect(fan.iterations).toBe(0);
});

test("a sound wave in water keeps its digits beside pInf", () => {
  const fan = solve({ eos: water, left: { rho: 1000, p: 2e-3 }, right: { rho: 1000, p: 0 } });
  expectWithin(fan.star.p / 1e-3, 1, 1e-11);
  expectWithin(fan.star.u * 1000 * Math.sqrt(4.4 * 6e5), 1e-3, 1e-14);
});

test("T may replace p, and v, w and mass fractions ride to the contact", () => {
  const eos = { ...air, R: 2 };
  const fan = solve({ eos, left: { rho: 1, T: 0.5, v: 3, Y: 1 }, right: { rho: 0.125, T: 0.4, w: 4, Y: 0 } });
  expectWithin(fan.star.p, 0.303130178051, 1e-12);
  expect(fan.at(0.9)).toMatchObject({ v: 3, w: 0, Y: 1 });
  expect(fan.at(0.95)).toMatchObject({ v: 0, w: 4, Y: 0 });
  expectWithin(fan.at(-2).T, 0.5, 1e-15);
  expectWithin(fan.at(-2).e, 2.5, 1e-15);
});

test("the wave curves cross at the star state, also after other problems have been solved", () => {
  const fan = solve(sod);
  const inFan = fan.at(-0.5);
  solve({ eos: water, left: { rho: 1000, p: 1e9 }, right: { rho: 1000, p: 1e5 } }).at(0);
  for (const side of ["left", "right"] as const)
    expectWithin(fan.waveCurve(side, 0.303130178051), 0.92745262005, 1e-11);
  expectWithin(fan.waveCurve("left", 0), 5 * Math.sqrt(1.4), 1e-14);
  expect(fan.waveCurve("left", -1)).toBeNaN();
  expect(fan.at(-0.5)).toEqual(inFan);
});

test.each([
  [{ left: { rho: -1, p: 1 } }, /left.rho.*above 0/],
  [{ right: { rho: 1, p: 0 } }, /right.p.*above 0/],
  [{ right: { rho: 1, p: -7e8, eos: water } }, /above -600000000/],
  [{ left: { rho: 1 } }, /p is missing/],
  [{ left: { rho: 1, T: 300 } }, /no temperature/],
  [{ left: { rho: 1, p: 1, u: NaN } }, /left.u.*finite/],
  [{ left: { rho: "1", p: 1 } }, /left.rho.*number/],
  [{ left: { rho: 1, p: 1, vx: 1 } }, /unknown variable "vx"/],
  [{ left: { rho: 0, p: 1 } }, /vacuum/],
  [{ left: { rho: 0 }, right: { rho: 0 } }, /both sides/],
  [{ left: undefined }, /left: expected a state/],
  [{ eos: undefined }, /equation of state is missing/],
  [{ eos: { type: "idael", gamma: 1.4 } }, /did you mean "ideal"/],
  [{ eos: { type: "ideal", gamma: 1 } }, /gamma is 1, but must be above 1/],
  [{ eos: { ...air, pInf: 1 } }, /unknown key "pInf"/],
  [{ model: "eular" }, /did you mean "euler"/],
  [{ modle: "euler" }, /did you mean "model"/],
  [{ solver: "none" }, /use stiffened/],
  [{ left: { rho: 1e300, u: 1e300, p: 1 } }, /range of doubles/],
])("%j is refused", (change, message) => {
  expect(() => solve({ ...sod, ...change })).toThrow(InputError);
  expect(() => solve({ ...sod, ...change })).toThrow(message);
});
