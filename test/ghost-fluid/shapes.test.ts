import { describe, expect, test } from "vitest";
import { createSolver } from "../../src/index";
import { largestDifference, solve } from "../support/run";
import { air, bubble, helium, radii, scheme, tube } from "./support";

async function withCurves(flow, steps = undefined) {
  const solver = await createSolver({ threads: 1 });
  const sim = await solver.simulate(flow);
  const before = sim.totals();
  await sim.run({ steps });
  const fields = Object.fromEntries(sim.fieldNames.map((name) => [name, sim.field(name)]));
  const run = { before, fields, mesh: sim.mesh, curves: sim.curves(), totals: sim.totals(), ...sim.diagnostics() };
  await solver.dispose();
  return run;
}

describe("the level set is a distance, whatever the formula of the region", () => {
  test.each([
    ["x^2 + y^2 < 0.36", (x, y) => Math.hypot(x, y) - 0.6],
    ["exp(-40 * r^6) > exp(-40 * 0.6^6) ? 7 : 0", (x, y) => Math.hypot(x, y) - 0.6],
    ["(3 * x + 4 * y - 0.3)^3 < 0", (x, y) => (3 * x + 4 * y - 0.3) / 5],
  ])("%s", async (where, distance) => {
    const { fields, mesh } = await withCurves(bubble(where, [40, 50]), 0);
    const errors = fields.phi.map((phi, n) => {
      const [x, y] = [mesh.centres[0][n % 40], mesh.centres[1][Math.floor(n / 40)]];
      return Math.abs(distance(x, y)) < 0.1 && Math.hypot(x, y) < 0.8 ? phi - distance(x, y) : 0;
    });
    expect(largestDifference(errors, 0)).toBeLessThan(0.01 * 0.05);
  });

  test.each([
    ["two discs", "(abs(x) - 0.5)^2 + y^2 < 0.09", [50, 50], 2 * Math.PI * 0.09],
    ["a square", "abs(x) < 0.43 && abs(y - 0.1) < 0.37", [50, 50], 0.86 * 0.74],
    ["a sphere", "r < 0.8", [24, 24, 24], (4 / 3) * Math.PI * 0.8 ** 3],
  ])("%s has its volume", async (_, where, cells, volume) => {
    const { fields, totals } = await withCurves(bubble(where, cells), 0);
    expect(Math.abs(totals["mass.helium"] / (0.14 * volume) - 1)).toBeLessThan(0.01);
    const sums = fields["fraction.air"].map((fraction, n) => fraction + fields["fraction.helium"][n]);
    expect(largestDifference(sums, 1)).toBeLessThan(1e-15);
  });
});

test("a planar run in 2D matches the one in 1D", async () => {
  const line = tube({ rho: 1, p: 1, eos: air }, { rho: 0.125, p: 0.1, eos: helium }, 0.15, 60);
  line.time.step = 0.003;
  const [one, two] = [await solve(line), await solve({ ...line, grid: { cells: [60, 4], upper: [1, 4 / 60] } })];
  for (const name of ["rho", "u", "p"])
    expect(largestDifference(two.fields[name].subarray(60, 120), one.fields[name]), name).toBeLessThan(1e-9);
  expect(two.diagnostics.interfaceMaxX).toBeCloseTo(one.diagnostics.interface, 4);
});

test("a bubble carried obliquely through periodic sides keeps p, u and its shape", async () => {
  const stream = { u: 2, v: -1.4 };
  const flow = { ...bubble("r < 0.5", [32, 32], { stream, end: 1 }), boundaries: "periodic" };
  flow.initial[1].rho = 1.8;
  const { fields, curves, totals, before } = await withCurves({ ...flow, time: { end: 1 } });
  for (const [name, value] of Object.entries({ ...stream, p: 1 }))
    expect(largestDifference(fields[name], value), name).toBeLessThan(1e-10);
  const unwrapped = curves.map((curve) => curve.map(([x, y]) => [x, y < -0.4 ? y + 2 : y]));
  for (const radius of radii(unwrapped, [0, 0.6])) expect(Math.abs(radius - 0.5)).toBeLessThan(0.25 * (2 / 32));
  expect(Math.abs(totals["mass.helium"] / before["mass.helium"] - 1)).toBeLessThan(0.02);
});

const VARIANTS = [{}, { pairing: "closest-angle" }, { levelSetVelocity: "normal" }];

test.each(VARIANTS)("a circular explosion matches the cylindrical one, and stays round: %j", async (choices) => {
  const blast = (grid) => ({
    ...bubble("r < 0.4", [1], { inside: { rho: 2, p: 10 }, end: 0.15 }),
    grid,
    scheme: { ...scheme, ...choices },
    boundaries: Object.fromEntries(grid.cells.map((_, axis) => ["xy"[axis], ["wall", "outflow"]])),
  });
  const radial = await withCurves(blast({ cells: [50], geometry: "cylindrical" }));
  const plane = await withCurves(blast({ cells: [50, 50] }));
  expect(radial.interface).toBeGreaterThan(0.5);
  for (const radius of radii(plane.curves)) expect(Math.abs(radius - radial.interface)).toBeLessThan(0.25 / 50);
  const alongAxis = plane.fields.p.subarray(0, 50).reduce((sum, p, i) => sum + Math.abs(p - radial.fields.p[i]), 0);
  expect(alongAxis / radial.fields.p.reduce((sum, p) => sum + p)).toBeLessThan(0.02);
});

test("pairing by angle keeps a straight interface straight, though all its normals are alike", async () => {
  const line = tube({ rho: 1, p: 1, eos: air }, { rho: 0.125, p: 0.1, eos: helium }, 0.1, 40);
  const flow = { ...line, grid: { cells: [40, 6], upper: [1, 0.15] } };
  const [paired, plain] = [await solve(flow, { set: ["scheme.pairing=closest-angle"] }), await solve(flow)];
  expect(largestDifference(paired.fields.rho, plain.fields.rho)).toBeLessThan(1e-13);
});

test("three materials that meet at a point keep a uniform stream uniform", async () => {
  const stream = { u: 0.8, v: 0.5, p: 1 };
  const { fields, totals, before } = await withCurves({
    materials: { air, helium, heavy: { type: "ideal", gamma: 1.2 } },
    grid: { cells: [30, 30], lower: [-1, -1] },
    initial: [
      { material: "air", rho: 1, ...stream },
      { material: "helium", rho: 0.5, ...stream, where: "r < 0.55" },
      { material: "heavy", rho: 3, ...stream, where: "r < 0.55 && x > 0.05" },
    ],
    scheme,
    time: { end: 0.3 },
  });
  for (const [name, value] of Object.entries(stream))
    expect(largestDifference(fields[name], value)).toBeLessThan(1e-10);
  for (const name of ["mass.helium", "mass.heavy"])
    expect(Math.abs(totals[name] / before[name] - 1)).toBeLessThan(0.05);
});

test("the run goes on as a jet cuts a cavity in two", async () => {
  const set = ["grid.cells=[40,40]", "time.end=0.036", "output=null"];
  const { fields, time } = await solve("hu-cavity-collapse", { set });
  expect(time).toBe(0.036);
  expect(Math.min(...fields["fraction.water"].subarray(20 * 40, 21 * 40))).toBeGreaterThan(0.5);
});

test("an interface follows a shock's refraction along a side that changes material", async () => {
  const { fields, mesh } = await solve("jenny-oblique-refraction", {
    set: ["scheme.method=ghost-fluid", "grid.cells=[30,30]"],
  });
  const slope = (degrees) => Math.tan((degrees * Math.PI) / 180);
  const node = 0.2 + 748.33147735479 * 6e-4;
  const wrong = fields.phi.filter((phi, n) => {
    const [x, y] = [mesh.centres[0][n % 30] - node, mesh.centres[1][Math.floor(n / 30)] - node * slope(50)];
    const pastInterface = x - y / slope(y < 0 ? 64.75461962627 : 50);
    return Math.abs(pastInterface) > 1 / 30 && phi > 0 !== pastInterface > 0;
  });
  expect(wrong).toHaveLength(0);
});
