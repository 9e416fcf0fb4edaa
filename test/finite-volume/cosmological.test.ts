import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { driftSince } from "../../src/analysis/state";
import { createSolver, FlowError, InputError } from "../../src/index";
import { largest, smallest, solve } from "../support/run";

const fluid = (k, parameters) => ({ model: "cosmological", parameters, eos: { type: "linear-barotropic", k } });
const wave = { ...fluid(0.5, { kappa: 2 }), grid: { cells: [40] }, initial: [{ rho: "2 + sin(2 * pi * x)" }] };

describe("a jump converges to the exact solution that it is seen to have", () => {
  const jump = (name, left, right) => [right, { ...left, where: `${name} < 0.4` }];
  test.each([
    ["periodic, with light at 2", fluid(0.9, { eps: 0.5 }), { rho: 1, u: 1.2 }, { rho: 0.3, u: -0.4 }, "periodic"],
    ["contracting radiation, with shear", fluid(3 ** -0.5, { kappa: 1 }), { rho: 2, v: 0.5 }, { rho: 1 }, "outflow"],
  ])("%s", async (_, physics, left, right, boundaries) => {
    const flow = { ...physics, initial: jump("x", left, right), boundaries, time: { start: -1, end: -0.88 } };
    const [coarse, fine] = [
      await solve({ ...flow, grid: { cells: [100] } }),
      await solve({ ...flow, grid: { cells: [800] } }),
    ];
    for (const name of ["rho", "u", "p"]) expect(fine.errors[name].L1, name).toBeLessThan(0.3 * coarse.errors[name].L1);
  });

  test("along y", async () => {
    const flow = {
      ...fluid(0.7, {}),
      boundaries: "periodic",
      scheme: { integrator: "rk4" },
      time: { end: 0.1, step: 0.005 },
    };
    const line = await solve({ ...flow, grid: { cells: [50] }, initial: jump("x", { rho: 1, u: 0.3 }, { rho: 0.5 }) });
    const plane = await solve({
      ...flow,
      grid: { cells: [2, 50] },
      initial: jump("y", { rho: 1, v: 0.3 }, { rho: 0.5 }),
    });
    expect(plane.errors.v.L1).toBeCloseTo(line.errors.u.L1, 12);
  });
});

test("with eps = 0 a static flow is isothermal gas", async () => {
  const tube = {
    grid: { cells: [400] },
    initial: [
      { rho: 0.2, u: -1 },
      { where: "x < 0.5", rho: 1, u: 2 },
    ],
    time: { end: 0.08 },
  };
  const solver = await createSolver({ threads: 1 });
  const exact = solver.exact({ ...tube, eos: { type: "isothermal", c: 3 } });
  const { fields, mesh } = await solve({ ...tube, ...fluid(3, { eps: 0 }) });
  const misfit = mesh.centres[0].reduce((sum, x, n) => sum + Math.abs(fields.rho[n] - exact.at([x], 0.08).rho), 0);
  expect(misfit / 400).toBeLessThan(2e-3);
  await solver.dispose();
});

test.each(["none", "strang"])("uniform 2D flow follows its exact solution, with splitting: %s", async (splitting) => {
  const flow = { ...fluid(0.4, { kappa: 2 / 3, eps: 0.8 }), grid: { cells: [4, 4] }, time: { start: 1, end: 5 } };
  const { errors, fields } = await solve({ ...flow, initial: [{ rho: 1, u: 0.6, v: -0.7 }], scheme: { splitting } });
  expect(errors.rho.Linf).toBeLessThan(1e-5 * fields.rho[0]);
  expect(errors.v.Linf).toBeLessThan(1e-6);
  expect(fields.vRescaled[0] / fields.v[0]).toBeCloseTo(5 ** ((2 / 3) * (1 - 3 * 0.32 ** 2)), 12);
});

test.each(["periodic", "wall", "outflow"])(
  "the default keeps rest in a strong 2D geometry, with %s sides",
  async (boundaries) => {
    const b = "(1.5 + sin(2 * pi * x) * cos(4 * pi * y))";
    const flow = {
      ...fluid(0.8, { b }),
      grid: { cells: [23, 30] },
      initial: [{ rho: `7 * ${b}^2` }],
      time: { end: 0.5 },
    };
    const { fields } = await solve({ ...flow, boundaries });
    expect(largest(fields.u) + largest(fields.v)).toBeLessThan(1e-13);
  },
);

test("the default survives random jumps, vacuum and geometries, expanding and contracting", async () => {
  const share = fc.integer({ min: -1000, max: 1000 }).map((n) => n / 1000);
  const state = fc.tuple(share, share, share).map(([size, rapidity, angle]) => ({
    rho: size < -0.8 ? 0 : 10 ** (6 * size),
    u: Math.tanh(7 * rapidity) * Math.cos(2 * angle),
    v: Math.tanh(7 * rapidity) * Math.sin(2 * angle),
  }));
  const setting = fc.record({
    k: fc.constantFrom(0.05, 0.5, 0.95),
    eps: fc.constantFrom(0, 1, 1),
    b: fc.constantFrom(1, "1.2 + sin(2 * pi * x)", "x + y < 0.6 ? 1 : 3"),
    start: fc.constantFrom(1, -1),
    cells: fc.constantFrom([40], [12, 11]),
  });
  const property = fc.asyncProperty(state, state, setting, async (inner, outer, { k, eps, b, start, cells }) => {
    const { fields, time } = await solve(
      {
        ...fluid(k, { kappa: 2, eps, b }),
        grid: { cells },
        initial: [outer, { ...inner, where: "0.3 < r < 0.7" }],
        boundaries: "periodic",
        time: { start, end: start + 0.7 },
      },
      { steps: 1000 },
    );
    expect(time).toBe(start + 0.7);
    expect(smallest(fields.rho)).toBeGreaterThanOrEqual(0);
    expect(eps * largest(fields.u.map((u, n) => Math.hypot(u, fields.v[n])))).toBeLessThanOrEqual(1);
  });
  await fc.assert(property, { seed: 4, numRuns: 60, endOnFailure: true });
});

test("no step crosses t = 0, and totals with a source have no drift", async () => {
  const solver = await createSolver({ threads: 1 });
  const free = await solver.simulate({ ...wave, time: { start: -1, end: -0.5 } });
  const before = free.totals();
  await free.run({ until: 1, steps: 400 });
  expect(free.time).toBeLessThan(0);
  expect(driftSince(before, free)).toEqual({});
  const fixed = await solver.simulate({ ...wave, time: { start: -1, end: -0.5, step: 0.007 } });
  await expect(fixed.run({ until: 1 })).rejects.toThrow(FlowError);
  expect(fixed.time).toBeLessThan(0);
  await solver.dispose();
});

test.each([
  [{ time: { end: 1 } }, /singularity.*start after 0/],
  [{ time: { start: -1, end: 0 } }, /singularity.*end before 0/],
  [{ time: { start: -1, end: -1e-3, step: 0.01 } }, /at most 0\.0001/],
  [{ parameters: { b: "0.5 - x" } }, /x = 0\.5125, b is -0\.0125, but must be above 0/],
  [{ parameters: { b: 0 } }, /b is 0, but must be above 0/],
  [{ parameters: { eps: 2 } }, /k is 0\.5, but must be below 0\.5/],
  [{ initial: [{ rho: 1, u: 0.8, v: "x" }] }, /speed is 1\.\d+, but must be below 1/],
  [{ initial: [{ rho: "0.5 - x" }] }, /density/],
  [{ initial: [{ rho: 1, u: "x / 2", p: 0.25 }] }, /leave p out/],
  [{ grid: { cells: [4, 4, 4] } }, /1D or 2D/],
  [{ grid: { cells: [4], geometry: "spherical" } }, /cartesian/],
  [{ scheme: { integrator: "muscl-hancock" } }, /rk4/],
  [{ scheme: { flux: "hll", blend: true } }, /belongs to the flux hll-well-balanced/],
])("%j is refused", async (change, message) => {
  const error = await solve({ ...wave, time: { start: 1, end: 2 }, ...change }).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});
