import { describe, expect, test } from "vitest";
import { largest, largestDifference, solve } from "../support/run";
import { air, expectBalanced, expectSound, helium, water } from "./materials";

const gases = { air: { ...air, cv: 1 }, helium: { ...helium, cv: 4 }, heavy: { type: "ideal", gamma: 1.1, cv: 0.8 } };

/** Two overlapping discs carried through a periodic box. */
function discs(materials, densities, stream, scheme, cells = [20, 16]) {
  const places = [undefined, "(x - 0.4)^2 + (y - 0.5)^2 < 0.07", "(x - 0.65)^2 + (y - 0.6)^2 < 0.04"];
  const initial = Object.keys(materials).map((material, k) => ({
    material,
    where: places[k],
    rho: densities[k],
    ...stream,
  }));
  return { materials, grid: { cells }, initial, boundaries: "periodic", scheme, time: { end: 100 } };
}

function disturbance({ fields }, stream) {
  return Math.max(
    ...Object.keys(stream).map((name) => largestDifference(fields[name], stream[name]) / Math.abs(stream[name])),
  );
}

describe("three gases carried obliquely", () => {
  const stream = { u: 0.9, v: -0.5, p: 1 };
  const carry = (scheme) => solve(discs(gases, [1, 0.14, 5], stream, scheme), { steps: 30 });

  test.each([
    {},
    { reconstruction: "weno5" },
    { flux: "rusanov" },
    { flux: "ausmdv", entropyFix: true },
    { formulation: "quasi-conservative" },
    { formulation: "quasi-conservative", reconstruction: "superbee", integrator: "muscl-hancock" },
    { formulation: "energy-correction" },
    { formulation: "energy-correction", reconstruction: "weno5" },
    { formulation: "species-energy" },
  ])("keep p, u and v uniform with %j", async (scheme) => {
    const run = await carry(scheme);
    expect(disturbance(run, stream)).toBeLessThan(1e-11);
    expectBalanced(
      run,
      Object.keys(run.totals).filter((name) => name !== "energy"),
    );
  });

  test("do not, if all is conserved", async () => {
    expect(disturbance(await carry({ formulation: "conservative" }), stream)).toBeGreaterThan(1e-2);
  });
});

describe("water in air", () => {
  // At 1 bar, one unit in the last place of the water's energy is 4e-12 of the pressure.
  test.each([
    [1e6, 1e-11, 300, {}],
    [1e5, 5e-11, 10, {}],
    [1e5, 5e-11, 300, { reconstruction: "superbee" }],
    [1e5, 5e-11, 10, { reconstruction: "weno5" }],
    [1e5, 5e-11, 10, { formulation: "quasi-conservative" }],
  ])("at %d Pa stays uniform to %d at %d m/s with %j", async (p, tolerance, u, scheme) => {
    const stream = { u, v: -0.6 * u, p };
    const run = await solve(discs({ air, water }, [1, 1000], stream, scheme), { steps: 120 });
    expect(disturbance(run, stream)).toBeLessThan(tolerance);
  });

  test("at rest under gravity stays almost at rest", async () => {
    const initial = [
      { material: "air", rho: 1.2, p: "1e5 - 1.2 * 9.81 * (x - 0.5)" },
      { where: "x < 0.5", material: "water", rho: 1000, p: "1e5 - 9810 * (x - 0.5)" },
    ];
    const flow = { materials: { air, water }, grid: { cells: [40] }, gravity: [-9.81], boundaries: "wall", initial };
    const { fields } = await solve({ ...flow, time: { end: 0.02 } });
    expect(largest(fields.u)).toBeLessThan(0.005 * 9.81 * 0.02);
  });
});

test("faces of the shock fix keep the pressure uniform", async () => {
  // With a gas among the materials, at p = 0 the least compression counts as a strong shock.
  const liquids = { soft: { type: "stiffened", gamma: 2, pInf: 1 }, stiff: { type: "stiffened", gamma: 5, pInf: 3 } };
  const flow = (shockFix) => ({
    ...discs(liquids, [1, 3], { u: 0.9, v: -0.5, p: 0 }, { shockFix }),
    materials: { ...liquids, air },
  });
  const [fixed, plain] = [await solve(flow(true), { steps: 30 }), await solve(flow(false), { steps: 30 })];
  expect(largestDifference(fixed.fields.rho, plain.fields.rho)).toBeGreaterThan(1e-6);
  expect(largest(fixed.fields.p)).toBeLessThan(1e-11);
});

test("faces of the fallback keep it too", async () => {
  // At this Courant number superbee takes more out of a cell than it holds.
  const stream = { u: 40, v: -24, p: 1 };
  const run = await solve(discs({ air, helium }, [0.1, 1], stream, { reconstruction: "superbee", cfl: 1 }), {
    steps: 30,
  });
  expect(run.diagnostics.fallbackFaces).toBeGreaterThan(0);
  expect(disturbance(run, stream)).toBeLessThan(1e-11);
});

test.each([{}, { reconstruction: "weno5" }])("pure regions stay exactly pure with %j", async (scheme) => {
  const initial = [
    { material: "air", rho: 1, p: 1e5 },
    { where: "x < 0.7", material: "water", rho: 1000, u: "20 * sin(9 * x)", p: "1e8 * (1 + x)" },
  ];
  const materials = { air, helium, water };
  const run = await solve({ materials, grid: { cells: [200] }, initial, scheme, time: { end: 1 } }, { steps: 8 });
  expect(largestDifference(run.fields["fraction.water"].subarray(0, 80), 1)).toBe(0);
  expect(largestDifference(run.fields["fraction.air"].subarray(190), 1)).toBe(0);
  expect(largest(run.fields["fraction.helium"])).toBeLessThan(1e-15);
  expect(run.totals["mass.helium"]).toBe(0);
  expectSound(run);
});

test.each([
  [{}, 1.8],
  [{ reconstruction: "weno5-z" }, 1.9],
  [{ formulation: "quasi-conservative" }, 1.6],
])("a smooth mixture under compression converges with %j at order %d or more", async (scheme, order) => {
  const fractions = async (cells) => {
    const initial = {
      material: "air",
      fraction: { helium: "0.5 + 0.3 * sin(2 * pi * x)" },
      rho: 1,
      p: 1,
      u: "1 + 0.2 * cos(2 * pi * x)",
    };
    const flow = { materials: gases, grid: { cells: [cells] }, initial, boundaries: "periodic", time: { end: 0.2 } };
    return (await solve({ ...flow, scheme: { ...scheme, sampling: 3 } })).fields["fraction.helium"];
  };
  const gap = (coarse, fine) =>
    coarse.reduce((sum, value, n) => sum + Math.abs(value - (fine[2 * n] + fine[2 * n + 1]) / 2), 0) / coarse.length;
  const [a, b, c] = [await fractions(64), await fractions(128), await fractions(256)];
  expect(Math.log2(gap(a, b) / gap(b, c))).toBeGreaterThan(order);
});
