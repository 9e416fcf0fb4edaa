// The exact solvers of shallow water and of turbulent gas.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { availableBackends, Runtime } from "../../bindings";
import { solveRiemann } from "../../src/methods/riemann";
import { expectFanToMatch, expectWithin, riemannReferences } from "../support/riemann-reference";

const runtimes = await Promise.all(availableBackends().map((backend) => Runtime.open(backend)));
const solve = (problem) => solveRiemann(runtimes[0], problem);
const decades = (low, high) => fc.integer({ min: 100 * low, max: 100 * high }).map((n) => 10 ** (n / 100));
const speed = fc.integer({ min: -500, max: 500 }).map((n) => n / 100);
const mirrored = ({ left, right, ...rest }) => ({
  ...rest,
  left: { ...right, u: -right.u },
  right: { ...left, u: -left.u },
});

/** That the terms sum to zero, to this share of their size. */
function expectBalance(terms, label, tolerance = 1e-9) {
  const size = terms.reduce((sum, term) => sum + Math.abs(term), 0);
  expectWithin(
    terms.reduce((sum, term) => sum + term),
    0,
    tolerance * size,
    label,
  );
}

/** Each wave's outer state, star state, outward direction and speed at its head. */
function wavesOf(fan, behind) {
  return [
    [fan.waves[0], fan.at(-Infinity), behind("Left"), -1, fan.speeds.leftHead],
    [fan.waves[1], fan.at(Infinity), behind("Right"), 1, fan.speeds.rightHead],
  ];
}

const entries = riemannReferences.filter(({ model }) => ["shallow-water", "k-turbulence"].includes(model));

test.each(entries.map((entry) => [entry.id, entry]))("%s matches its reference on every build", (_, entry) => {
  const fans = runtimes.map((runtime) => solveRiemann(runtime, entry));
  const numbers = (fan) => [fan.star, fan.speeds, entry.samples.map(({ xi }) => fan.at(xi))];
  for (const fan of fans) {
    expectFanToMatch(fan, entry);
    expect(numbers(fan)).toEqual(numbers(fans[0]));
  }
});

describe("shallow water", () => {
  const g = 9.81;
  const model = "shallow-water";

  test("a dam breaks over a dry bed as Ritter (1892) found", () => {
    const fan = solve({ model, left: { h: 2, v: 3 }, right: { h: 0 } });
    const c = Math.sqrt(2 * g);
    expect(fan).toMatchObject({ vacuum: true, waves: ["rarefaction", "none"] });
    expectWithin(fan.speeds.leftTail, 2 * c, 1e-14);
    expectWithin(fan.at(0).rho, 8 / 9, 1e-15);
    expectWithin(fan.at(0).u, (2 * c) / 3, 1e-15);
    expect([fan.at(0).v, fan.at(3 * c).rho]).toEqual([3, 0]);
  });

  test("random problems keep the jump conditions and the invariants, and mirror", () => {
    const state = fc.record({ rho: decades(-12, 2), u: speed });
    const property = fc.property(state, state, (left, right) => {
      const fan = solve({ model, left, right });
      const image = solve(mirrored({ model, left, right }));
      expect([image.speeds.leftHead + fan.speeds.rightHead, image.star?.p]).toEqual([0, fan.star?.p]);
      expect(fan.vacuum).toBe(right.u - left.u >= 2 * (Math.sqrt(g * left.rho) + Math.sqrt(g * right.rho)));
      if (fan.vacuum) return;
      expect(fan.iterations).toBeLessThanOrEqual(7);
      const star = { rho: fan.star.rhoLeft, u: fan.star.u, p: fan.star.p };
      for (const [kind, a, b, outward, s] of wavesOf(fan, () => star)) {
        if (kind === "shock") {
          expectBalance([a.rho * a.u, -a.rho * s, -b.rho * b.u, b.rho * s], "mass");
          expectBalance(
            [a.rho * a.u * a.u, -a.rho * a.u * s, a.p, -b.rho * b.u * b.u, b.rho * b.u * s, -b.p],
            "momentum",
          );
        } else expectBalance([a.u, -2 * outward * a.c, -b.u, 2 * outward * Math.sqrt(g * b.rho)], "invariant");
      }
    });
    fc.assert(property, { seed: 3, numRuns: 500 });
  });

  test.each([
    [{ left: { rho: -1 }, right: { rho: 1 } }, /depth rho is -1/],
    [{ left: { h: 0 }, right: { h: 0 } }, /both sides are dry/],
    [{ left: { rho: 1, h: 1 }, right: { rho: 1 } }, /both rho and h/],
    [{ left: { rho: 1, p: 1 }, right: { rho: 1 } }, /leave p out/],
    [{ left: { rho: 1 }, right: { rho: 1, eos: { type: "shallow-water", g: 2 } } }, /g is 9.81 on the left/],
  ])("%j is refused", (problem, message) => expect(() => solve({ model, ...problem })).toThrow(message));
});

describe("turbulent gas", () => {
  const model = "k-turbulence";
  const state = fc.record({ rho: decades(-3, 3), p: decades(-4, 4), K: decades(-4, 4), u: speed });

  test("with no K, or a gamma of 5/3, it is an ideal gas", () => {
    const property = fc.property(state, state, fc.constantFrom(1.05, 1.4, 5 / 3, 3), (l, r, gamma) => {
      const eos = { type: "ideal", gamma };
      const [left, right] = [l, r].map((side) => ({ ...side, K: gamma === 5 / 3 ? side.K : 0 }));
      const total = ({ K, p, ...rest }) => ({ ...rest, p: p + (2 * K) / 3 });
      const fan = solve({ model, eos, left, right });
      const ideal = solve({ eos, left: total(left), right: total(right) });
      const inFan = (ideal.speeds.leftHead + ideal.speeds.leftTail) / 2;
      const { rho, u } = ideal.at(inFan);
      const samples = ideal.waves[0] === "shock" ? [] : [{ xi: inFan, rho, u }];
      const zeroStrength = ["left", "right"];
      expectFanToMatch(fan, { ...ideal, zeroStrength, samples });
    });
    fc.assert(property, { seed: 4, numRuns: 150 });
  });

  test("random problems keep the jump conditions and both entropies, and mirror", () => {
    const property = fc.property(state, state, fc.constantFrom(1.1, 1.4, 2), (left, right, gamma) => {
      const problem = { model, eos: { type: "ideal", gamma }, left, right };
      const fan = solve(problem);
      expect(solve(mirrored(problem)).speeds.leftHead + fan.speeds.rightHead).toBe(0);
      if (fan.vacuum) return;
      const { star } = fan;
      const behind = (side) => ({ rho: star[`rho${side}`], p: star[`p${side}`], K: star[`K${side}`], u: star.u });
      for (const [kind, a, b, , s] of wavesOf(fan, behind)) {
        const z = b.rho / a.rho;
        expectBalance([b.p, (2 * b.K) / 3, -star.p], "total pressure");
        if (kind === "shock") {
          const energy = ({ rho, u, p, K }) => (rho * u * u) / 2 + p / (gamma - 1) + K;
          expectBalance([a.rho * a.u, -a.rho * s, -b.rho * b.u, b.rho * s], "mass");
          expectBalance(
            [energy(a) * a.u, -energy(a) * s, a.pTotal * a.u, -energy(b) * b.u, energy(b) * s, -star.p * b.u],
            "energy",
          );
          expectBalance([4 * b.K, -z * b.K, -4 * z * a.K, a.K], "Hugoniot of K");
        } else {
          expectBalance([b.p, -a.p * z ** gamma], "entropy of the gas");
          expectBalance([b.K, -a.K * z ** (5 / 3)], "entropy of K");
        }
      }
    });
    fc.assert(property, { seed: 5, numRuns: 150 });
  });

  test("it escapes into a given vacuum at three times its sound speed, for a gamma of 5/3", () => {
    const fan = solve({ model, eos: { type: "ideal", gamma: 5 / 3 }, left: { rho: 0 }, right: { rho: 5, p: 1, K: 3 } });
    expect(fan.waves).toEqual(["none", "rarefaction"]);
    expectWithin(fan.edges.right, -3, 1e-12);
    expect(fan.at(-4)).toMatchObject({ rho: 0, p: 0, K: 0 });
  });
});
