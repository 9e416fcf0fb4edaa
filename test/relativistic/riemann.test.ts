import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { createSolver, InputError } from "../../src/index";
import { gaussLegendre } from "../../src/methods/quadrature";
import { conservedAndFlux, jumpMisfit } from "../../verify/relativistic";
import { decades, gases, velocities } from "../support/relativistic";
import { expectFanToMatch, expectWithin, riemannReferences } from "../support/riemann-reference";

const solver = await createSolver();
afterAll(() => solver.dispose());
const model = "srhd";
const entries = riemannReferences.filter((entry) => entry.model === model);
const barotropes = [
  { type: "linear-barotropic", k: 0.6 },
  { type: "barotropic-power-law", gamma: 4 / 3, sigma2: 0.01 },
  { type: "barotropic-power-law", gamma: 1.01, sigma2: 0.2 },
];

test.each(entries)("$id matches its reference", (entry) => {
  const fan = solver.riemann({ model, left: entry.left, right: entry.right });
  expectFanToMatch(fan, entry, { star: 1e-9, samples: 1e-9 });
});

test("every build gives the same solutions", async () => {
  const answers = (one) =>
    entries.flatMap(({ left, right, samples }) =>
      ["relativistic", "two-shock"].map((name) => {
        const fan = one.riemann({ model, left, right, solver: name });
        return [fan.star, fan.speeds, samples.map(({ xi }) => fan.at(xi))];
      }),
    );
  for (const backend of ["scalar", "js"]) expect(answers(await createSolver({ backend }))).toEqual(answers(solver));
});

describe("the solution obeys the conservation laws", () => {
  const rule = gaussLegendre(16);
  /** The integral of U over x / t must be [xi U - F] between the ends of a fan. */
  function fanMisfit(eos, fan, from, to) {
    const [first, last] = [from, to].map((xi) => conservedAndFlux(eos, fan.at(xi)));
    const sums = first.flux.map(
      (flux, n) => to * last.conserved[n] - last.flux[n] - (from * first.conserved[n] - flux),
    );
    const width = (to - from) / 12;
    for (let panel = 0; panel < 12; panel++) {
      rule.points.forEach((point, k) => {
        const { conserved } = conservedAndFlux(eos, fan.at(from + width * (panel + 0.5 + point)));
        conserved.forEach((amount, n) => (sums[n] -= width * rule.weights[k] * amount));
      });
    }
    return Math.max(...sums.map(Math.abs)) / Math.max(first.conserved[1], last.conserved[1]);
  }

  test.each([...gases, ...barotropes])("across oblique waves in %j", (eos) => {
    const pressure = (p) => ("k" in eos || "sigma2" in eos ? {} : { p });
    const left = { rho: 9, u: 0.1, v: 0.6, w: -0.3, ...pressure(12) };
    const right = { rho: 0.4, u: 0.05, v: -0.2, w: 0.7, ...pressure(0.05) };
    const fan = solver.riemann({ model, eos, left, right });
    const { leftHead, leftTail, contact, rightHead } = fan.speeds;
    expect(fan.waves).toEqual(["rarefaction", "shock"]);
    expect(fanMisfit(eos, fan, leftHead, (leftHead + 3 * leftTail) / 4)).toBeLessThan(1e-12);
    expect(fanMisfit(eos, fan, leftHead, leftTail)).toBeLessThan(1e-12);
    expect(jumpMisfit(eos, fan.at(1), fan.at((contact + rightHead) / 2), rightHead)).toBeLessThan(1e-13);
    for (const side of ["left", "right"]) expectWithin(fan.waveCurve(side, fan.star.p), contact, 1e-13, side);
    expect(fan.at((leftTail + contact) / 2)).toMatchObject({ p: fan.star.p, rho: fan.star.rhoLeft });
  });

  test.each([gases[0], gases[4], barotropes[0], barotropes[1]])("in a fan into a given vacuum, in %j", (eos) => {
    const left = { rho: 1, u: 0.2, v: 0.3, ...(gases.includes(eos) && { p: 0.3 }) };
    const fan = solver.riemann({ model, eos, left, right: { rho: 0 } });
    const { leftHead, leftTail } = fan.speeds;
    expect([fan.vacuum, fan.waves, fan.star]).toEqual([true, ["rarefaction", "none"], undefined]);
    expect(fanMisfit(eos, fan, leftHead, (leftHead + 4 * leftTail) / 5)).toBeLessThan(1e-10);
    expect(fan.at(leftTail - 1e-6).rho).toBeLessThan(1e-9);
    expect(fan.at(leftTail + 1e-6)).toMatchObject({ rho: 0, p: 0 });
  });
});

test("random problems over twenty decades are solved, and their mirror images to the bit", () => {
  const state = fc.tuple(decades(-10, 10), decades(-12, 6), velocities(3));
  const sideOf = (eos, [rho, heat, velocity]) => ({ rho, ...velocity, ...(!eos.k && { p: heat * rho }) });
  const property = fc.property(fc.constantFrom(...gases, barotropes[0]), state, state, (eos, ...drawn) => {
    const [left, right] = drawn.map((side) => sideOf(eos, side));
    const fan = solver.riemann({ model, eos, left, right });
    const mirror = solver.riemann({ model, eos, left: { ...right, u: -right.u }, right: { ...left, u: -left.u } });
    expect(mirror.speeds.leftTail + fan.speeds.rightTail).toBe(0);
    expect(mirror.star?.p).toBe(fan.star?.p);
    const { leftHead, leftTail, rightTail, rightHead } = fan.speeds;
    for (const [slower, faster] of [
      [leftHead, leftTail],
      [leftTail, rightTail],
      [rightTail, rightHead],
    ]) {
      expect(faster - slower).toBeGreaterThan(-1e-12);
      expect(Object.values(fan.at((slower + faster) / 2)).every(Number.isFinite)).toBe(true);
    }
  });
  fc.assert(property, { seed: 4, numRuns: 400 });
});

test("two gases meet at one pressure, each behind a shock of its own", () => {
  const [left, right] = [
    { rho: 1, u: 0.7, v: 0.4, p: 0.5, eos: gases[3] },
    { rho: 3, u: -0.2, p: 0.1, eos: gases[1] },
  ];
  const fan = solver.riemann({ model, left, right });
  const { leftHead, contact, rightHead } = fan.speeds;
  expect(jumpMisfit(left.eos, left, fan.at(contact - 1e-3), leftHead)).toBeLessThan(1e-13);
  expect(jumpMisfit(right.eos, right, fan.at(contact + 1e-3), rightHead)).toBeLessThan(1e-13);
});

test("a slow barotropic fluid has the Newtonian isentropic solution", () => {
  const [gamma, beta] = [4 / 3, 1e-6];
  const eos = { type: "barotropic-power-law", gamma, sigma2: beta ** 2 };
  const { star } = solver.riemann({ model, eos, left: { rho: 4 }, right: { rho: 1 } });
  const sound = (rho) => Math.sqrt(gamma * rho ** (gamma - 1));
  const rho = star.rhoLeft;
  expectWithin(star.u / beta, (2 / (gamma - 1)) * (sound(4) - sound(rho)), 1e-10, "fan");
  expectWithin(star.u / beta, Math.sqrt((rho ** gamma - 1) * (1 - 1 / rho)), 1e-10, "shock");
});

test("the Newtonian two-shock solver is exact for two shocks, and close for a weak fan", () => {
  const eos = { type: "stiffened", gamma: 3, pInf: 2 };
  for (const [u, tolerance] of [
    [1.5, 1e-13],
    [-0.05, 1e-4],
  ]) {
    const problem = { eos, left: { rho: 1, u, p: 1 }, right: { rho: 2, p: 0.9 } };
    const [exact, { star }] = [solver.riemann(problem), solver.riemann({ ...problem, solver: "newtonian-two-shock" })];
    for (const name in star) expectWithin(star[name], exact.star[name], tolerance, name);
  }
});

test.each([
  [{ left: { rho: 1, p: 1, u: 1 } }, /left\.u: the speed is 1, but must be below 1, the speed of light/],
  [{ left: { rho: 1, p: 1, u: 0.6, w: 0.9 } }, /left\.w: the speed is 1\.08/],
  [{ eos: { type: "ideal", gamma: 2.5 } }, /at most 2/],
  [{ eos: { type: "linear-barotropic", k: 1 } }, /sound speed .* must be below 1/],
  [{ eos: barotropes[0] }, /gives 0\.36 at rho = 1/],
  [{ eos: { ...barotropes[1], sigma2: 0.6 }, left: { rho: 1, u: 0.9 }, right: { rho: 1, u: -0.9 } }, /passes 1/],
  [{ solver: "two-shock", options: { delta: 0.1 } }, /secant/],
  [{ solver: "two-shock", left: { rho: 1, p: 1e-4, u: -0.03 }, right: { rho: 1, p: 1e-4, u: 0.03 } }, /no two shocks/],
])("%j is refused", (change, message) => {
  const attempt = () =>
    solver.riemann({ model, eos: gases[0], left: { rho: 1, p: 1 }, right: { rho: 1, p: 1 }, ...change });
  expect(attempt).toThrow(InputError);
  expect(attempt).toThrow(message);
});
