import { describe, expect, test } from "vitest";
import { Runtime } from "../../bindings";
import { findExactSolution } from "../../src/analysis/exact";
import { sedovProfile } from "../../src/analysis/exact/sedov-profile";
import { resolveCase } from "../../src/methods/resolve";
import { expectWithin } from "../support/riemann-reference";

const runtime = await Runtime.open();
const GEOMETRIES = ["cartesian", "cylindrical", "spherical"];
const gridOf = (axes, geometry = "cartesian") => ({
  cells: Array(axes).fill(8),
  lower: Array(axes).fill(0),
  upper: Array(axes).fill(2),
  geometry,
});
const exactOf = (exact, { gamma = 1.4, ...change } = {}) => {
  const flow = { name: "declared", eos: { type: "ideal", gamma }, grid: gridOf(1), initial: [{ rho: 1, p: 1e-9 }] };
  return findExactSolution(runtime, resolveCase({ ...flow, time: { end: 1 }, exact, ...change }));
};

/** The terms of the radial Euler equations, by central differences, must cancel. */
function expectEulerFlow(exact, j, gamma, r, t) {
  const h = 1e-6;
  const { rho, u, p } = exact.at([r], t);
  const dr = (name) => (exact.at([r + h], t)[name] - exact.at([r - h], t)[name]) / (2 * h);
  const dt = (name) => (exact.at([r], t + h)[name] - exact.at([r], t - h)[name]) / (2 * h);
  const divergence = dr("u") + ((j - 1) * u) / r;
  for (const terms of [
    [dt("rho"), u * dr("rho"), rho * divergence],
    [rho * dt("u"), rho * u * dr("u"), dr("p"), 0],
    [dt("p"), u * dr("p"), gamma * p * divergence],
  ]) {
    const size = terms.reduce((sum, term) => sum + Math.abs(term), 0);
    expectWithin(terms[0] + terms[1] + terms[2], 0, 1e-6 * size);
  }
}

describe("Sedov", () => {
  test("the energy constants at gamma = 1.4 are those of Kamm and Timmes (2007)", () => {
    // Their planar blast counts one side of the plane.
    [2 * 0.538743, 0.984074, 0.851072].forEach((alpha, k) => expectWithin(sedovProfile(k + 1, 1.4).alpha, alpha, 1e-6));
  });

  test("a sphere at gamma = 7 has the closed form rho ~ r, u ~ r, p ~ r^3", () => {
    const { alpha, at } = sedovProfile(3, 7);
    expectWithin(alpha, (2 * Math.PI) / 225, 1e-13);
    [at(0.3).rho, at(0.3).u, Math.cbrt(at(0.3).p)].forEach((value) => expectWithin(value, 0.3, 1e-12));
  });

  const blasts = [1, 2, 3].flatMap((j) => [1.1, 5 / 3, 2, 6.9, 12].map((gamma) => [j, gamma]));
  test.each(blasts)("in %d dimensions at gamma = %d it is an Euler flow with the given energy and mass", (j, gamma) => {
    const [energy, rho0, t] = [3, 2, 0.7];
    const change = { gamma, grid: gridOf(1, GEOMETRIES[j - 1]), initial: [{ rho: rho0, p: 1e-9 }] };
    const exact = exactOf({ type: "sedov", energy }, change);
    const radius = ((energy * t * t) / (sedovProfile(j, gamma).alpha * rho0)) ** (1 / (j + 2));
    const surface = [2, 2 * Math.PI, 4 * Math.PI][j - 1];
    const count = 4000;
    const sums = { energy: 0, mass: 0 };
    for (let k = 0; k < count; k++) {
      const r = (radius * (k + 0.5)) / count;
      const { rho, u, p } = exact.at([r], t);
      const volume = (surface * r ** (j - 1) * radius) / count;
      sums.energy += (0.5 * rho * u * u + p / (gamma - 1)) * volume;
      sums.mass += rho * volume;
    }
    // The midpoint rule is what limits these.
    expectWithin(sums.energy / energy, 1, 2e-5);
    expectWithin(sums.mass / ((rho0 * surface * radius ** j) / j), 1, 5e-5);
    expectEulerFlow(exact, j, gamma, 0.9 * radius, t);
    expect(exact.at([1.001 * radius], t)).toMatchObject({ rho: rho0, u: 0, p: 1e-9 });
    expect(exact.at([0], t).rho).toBe(0);
  });

  test.each([
    [gridOf(3), { centre: [1, 1, 1] }, [1.3, 1, 1.4], "spherical", [0.6, 0, 0.8]],
    [gridOf(2, "axisymmetric"), {}, [0.3, 0.4], "spherical", [0.6, 0.8, 0]],
    [gridOf(2, "axisymmetric"), { symmetry: "cylindrical" }, [0.5, 1], "cylindrical", [1, 0, 0]],
    [gridOf(2), {}, [0.3, -0.4], "cylindrical", [0.6, -0.8, 0]],
    [gridOf(3), { symmetry: "cylindrical", axis: "x" }, [2, 0.3, 0.4], "cylindrical", [0, 0.6, 0.8]],
    [gridOf(2), { symmetry: "planar", axis: "y" }, [2, 0.5], "cartesian", [0, 1, 0]],
  ])("on %j with %j it is the radial solution", (grid, options, position, geometry, direction) => {
    const state = exactOf({ type: "sedov", energy: 1, ...options }, { grid }).at(position, 1);
    const radial = exactOf({ type: "sedov", energy: 1 }, { grid: gridOf(1, geometry) }).at([0.5], 1);
    expectWithin(state.rho / radial.rho, 1, 1e-13);
    direction.forEach((share, k) => expectWithin(state["uvw"[k]], share * radial.u, 1e-14));
  });

  test("it holds until the shock meets a wall", () => {
    const change = { grid: gridOf(1, "spherical"), boundaries: { x: "wall" } };
    expectWithin(exactOf({ type: "sedov", energy: 0.851072 }, change).validUntil, 2 ** 2.5, 1e-5);
  });
});

test.each([
  [1, 4, 4 / 3],
  [2, 16, 16 / 3],
  [3, 64, 64 / 3],
])("Noh's (1987) implosion in %d dimensions has rho = %d behind a shock of speed 1/3", (j, rho, p) => {
  const change = { gamma: 5 / 3, grid: gridOf(1, GEOMETRIES[j - 1]), initial: [{ rho: 1, u: -1, p: 1e-30 }] };
  const exact = exactOf({ type: "noh" }, change);
  const [behind, ahead] = [exact.at([0.2 - 1e-12], 0.6), exact.at([0.2 + 1e-12], 0.6)];
  expectWithin(behind.rho, rho, 1e-12);
  expectWithin(behind.p, p, 1e-12);
  expectWithin(ahead.rho, rho / 4, 1e-9);
  expect([behind.u, ahead.u]).toEqual([0, -1]);
  expectWithin(exact.at([1], 0.6).rho, 1.6 ** (j - 1), 1e-14);
});

test("formulas may use the position, the time and the case's constants", () => {
  const exact = exactOf({ type: "formulas", rho: "a + x * t - y", p: 2 }, { grid: gridOf(2), constants: { a: 10 } });
  expect(exact.fields.toSorted()).toEqual(["p", "rho"]);
  expect(exact.at([2, 1], 3)).toEqual({ rho: 15, p: 2 });
});

test.each([
  [{ type: "sedov", energy: 1, symmetry: "spherical" }, {}, /cannot hold a spherical front/],
  [{ type: "sedov", energy: 1, centre: [0, 0] }, {}, /one number per axis/],
  [{ type: "sedov", energy: 1, centre: [1] }, { grid: gridOf(1, "spherical") }, /radius/],
  [{ type: "sedov", energy: 1 }, { eos: { type: "stiffened", gamma: 2, pInf: 1 } }, /ideal gas/],
  [{ type: "noh" }, {}, /at rest/],
  [{ type: "formulas" }, {}, /at least one/],
  [{ type: "formulas", rho: "q" }, {}, /unknown name "q"/],
])("%j with %j is refused", (exact, change, message) => {
  expect(() => exactOf(exact, change)).toThrow(message);
});
