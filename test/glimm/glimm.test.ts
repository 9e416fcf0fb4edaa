import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { blowUpCriteria, createSolver, loadCase } from "../../src/index";
import { largest, largestDifference, smallest, solve } from "../support/run";

const solver = await createSolver({ threads: 1 });
afterAll(() => solver.dispose());

const air = { type: "ideal", gamma: 1.4 };
const alone = { method: "glimm", hybrid: false };
const tube = (physics, left, right, end, scheme: object = alone) => ({
  ...physics,
  grid: { cells: [100] },
  initial: [right, { ...left, where: "x < 0.5" }],
  scheme,
  time: { end },
});

async function finished(source, overrides = []) {
  const simulation = await solver.simulate(source, overrides);
  await simulation.run();
  return simulation;
}

const models = {
  "stiffened gas": [{ eos: { type: "stiffened", gamma: 3, pInf: 0.1 } }, { p: 0.3 }],
  "real gas": [{ eos: { type: "noble-abel", gamma: 1.4, b: 0.1 } }, { p: 0.5 }],
  "relativistic gas": [{ model: "srhd", eos: { type: "mathews" } }, { p: 0.5 }],
  "barotropic fluid": [{ model: "srhd", eos: { type: "barotropic-power-law", gamma: 1.3, sigma2: 0.2 } }, {}],
  "shallow water": [{ model: "shallow-water", eos: { type: "shallow-water", g: 0.5 }, parameters: { bottom: 2 } }, {}],
  "turbulent gas": [
    { model: "k-turbulence", eos: air },
    { p: 0.3, K: 0.3 },
  ],
};

describe.each(Object.entries(models))("%s", (_, [physics, rest]) => {
  test("colliding streams hold only the exact states, and each wave is within two cells of its place", async () => {
    const [left, right] = [
      { ...rest, rho: 1, u: 0.5, v: 0.2 },
      { ...rest, rho: 0.7, u: -0.3, v: -0.1 },
    ];
    const flow = tube(physics, left, right, 0.3);
    const { model, eos } = loadCase(flow);
    const fan = solver.riemann({ model, left: { ...left, eos }, right: { ...right, eos } });
    const { fields, mesh } = await solve(flow);
    mesh.centres[0].forEach((x, n) => {
      const misfits = [-0.02, 0, 0.02].map((shift) => {
        const exact = fan.at((x + shift - 0.5) / 0.3);
        return Math.max(...["rho", "u", "v", "p"].map((name) => Math.abs(fields[name][n] - exact[name])));
      });
      expect(Math.min(...misfits), `x = ${x}`).toBeLessThan(1e-8);
    });
  });

  test("a uniform expansion thins as it must in a cylinder", async () => {
    const flow = {
      ...physics,
      grid: { cells: [100], lower: [1], upper: [3], geometry: "cylindrical" },
      initial: [{ ...rest, rho: 1, u: 0.4 }],
      time: { end: 0.3 },
    };
    const [sampled, smooth] = [await solve({ ...flow, scheme: alone }), await solve(flow)];
    // The sources alone change the density by 0.06.
    for (const name of ["rho", "p", "K"].filter((name) => name in smooth.fields))
      expect(
        largestDifference(sampled.fields[name].slice(35, 80), smooth.fields[name].slice(35, 80)),
        name,
      ).toBeLessThan(3e-3);
  });
});

test("gas falls freely under gravity", async () => {
  const flow = {
    ...tube({ eos: air }, { rho: 2, p: 1 }, { rho: 1, p: 1 }, 0.25),
    gravity: [-2],
    boundaries: "periodic",
  };
  const { fields } = await solve(flow);
  expect(largestDifference(fields.u, -0.5)).toBeLessThan(1e-12);
  expect(largestDifference(fields.p, 1)).toBeLessThan(1e-12);
});

test.each([true, false])("random tubes survive with hybrid: %s", async (hybrid) => {
  const decades = fc.integer({ min: -500, max: 500 }).map((n) => 10 ** (n / 100));
  const state = (fastest) =>
    fc.record({ rho: decades, p: decades, u: fc.integer({ min: -99, max: 99 }).map((n) => (fastest * n) / 100) });
  for (const [model, fastest] of [
    ["euler", 30],
    ["srhd", 1],
  ] as const) {
    const property = fc.asyncProperty(state(fastest), state(fastest), async (left, right) => {
      const flow = tube({ model, eos: air }, left, right, 1e3, { method: "glimm", hybrid });
      const { fields } = await solve({ ...flow, grid: { cells: [30] } }, { steps: 25 });
      expect(Math.min(smallest(fields.rho), smallest(fields.p))).toBeGreaterThan(0);
      expect(largest(fields.p)).toBeLessThan(Infinity);
    });
    await fc.assert(property, { seed: 3, numRuns: 25 });
  }
});

test("a sample in a vacuum falls back and is counted, or else stops the run", async () => {
  const parting = (scheme) => tube({ eos: air }, { rho: 1, u: -9, p: 0.4 }, { rho: 1, u: 9, p: 0.4 }, 0.02, scheme);
  expect((await solve(parting(alone))).diagnostics.fallbackCells).toBeGreaterThan(0);
  await expect(solve(parting({ ...alone, fallback: false }))).rejects.toThrow(/in cell \(\d+\).*fallback/);
});

test("a blast that starts in two cells warns of the energy that it loses", async () => {
  const simulation = await finished("sedov", ["scheme.method=glimm", "grid.cells=40", "time.end=0.1"]);
  expect(simulation.warnings().join()).toMatch(/sampling (lost|gained) \d+ % of the energy/);
});

test.each([
  ["toro-2", ["none", "none", "none"]],
  ["toro-3", ["none", "compression", "shock"]],
  ["toro-5", ["shock", "compression", "shock"]],
  ["gremaud-riemann-isothermal", ["shock", "none"]],
])("the band test finds the shocks of %s, and only those", async (id, verdicts) => {
  const simulation = await finished(id, ["scheme.method=glimm", "grid.cells=200"]);
  expect(simulation.characteristics().families.map(({ verdict }) => verdict)).toEqual(verdicts);
});

test("a simple wave on a periodic domain is a shock only after it breaks", async () => {
  // With gamma = 3, u + c obeys Burgers' equation: 1 + 0.2 sin(2 pi x) breaks at t = 0.8, half a period along.
  const c = "(1 + 0.1 * sin(2 * pi * x))";
  const simulation = await solver.simulate({
    eos: { type: "ideal", gamma: 3 },
    grid: { cells: [200] },
    initial: [{ rho: c, u: `${c} - 1`, p: `${c}^3 / 3` }],
    boundaries: "periodic",
    scheme: "glimm",
    time: { end: 1.25 },
  });
  await simulation.run({ until: 0.55 });
  expect(simulation.characteristics().verdict).toBe("compression");
  await simulation.run();
  const { verdict, families } = simulation.characteristics();
  expect(verdict).toBe("shock");
  expect(families[2].bands.at(-1).position).toBeCloseTo(0.75, 1);
});

test("an implosion that takes sound to the speed of light stops the run, and says so", async () => {
  const run = finished("gremaud-scan-3d", ["constants.M=2", "constants.betaOverM=0.56"]);
  await expect(run).rejects.toThrow(/sound slower than light in cell \(0\)/);
});

test("tracing stops where it is told to", async () => {
  const { times, families } = (await finished("gremaud-sod", ["scheme.traceUntil=0.35"])).characteristics();
  expect(families[2].bands.at(-1).position).toBeCloseTo(0.35, 1);
  expect(times.at(-1)).toBeCloseTo(0.35 / 1.752, 1);
});

test.each([
  ["blast-2d", [], /only in 1D.*finite-volume/],
  ["abgrall-helium-air", [], /one material/],
  ["gallouet-sym-dam-break", ["parameters.bottom=0.01 * x"], /flat bottom/],
  ["sod", ["scheme.cfl=0.6"], /0\.5/],
  ["sod", ["scheme.hybrid=false", "scheme.threshold=0.1"], /no effect/],
])("%s %j is refused", (id, overrides, message) => {
  expect(() => loadCase(id, ["scheme.method=glimm", ...overrides])).toThrow(message);
});

describe("the blow-up criteria", () => {
  const ball = (geometry, radius, k, inner = { rho: 2, u: 0.6 }) =>
    blowUpCriteria(
      loadCase({
        model: "srhd",
        eos: { type: "linear-barotropic", k },
        grid: { cells: [10], upper: [2 * radius], geometry },
        initial: [{ rho: 1 }, { ...inner, where: `x < ${radius}` }],
        time: { end: 1 },
      }),
    );

  test.each([
    ["cylindrical", 2, (2 * Math.PI) / 3, 3 * Math.PI],
    ["spherical", 3, Math.PI, (16 * Math.PI) / 3],
  ])("match the integrals of a uniform ball in %s geometry, whatever its radius", (geometry, d, moment, factor) => {
    const k = 0.01;
    const inertia = (2 * (1 + k * k)) / (1 - 0.36);
    const ratio = (inertia * 0.6 * moment * (1 - d * k * k)) / (factor * k * 2 * (inertia - 2 * k * k));
    for (const radius of [1, 7]) {
      expect(ball(geometry, radius, k)).toMatchObject({
        radius,
        certain: true,
        momentumRatio: expect.closeTo(ratio, 5),
      });
    }
  });

  test("each condition can fail alone", () => {
    expect(ball("spherical", 1, 0.6)).toMatchObject({ softEnough: false, certain: false });
    expect(ball("spherical", 1, 0.2)).toMatchObject({ softEnough: true, certain: false });
    expect(ball("spherical", 1, 0.01, { rho: 0.5, u: 0.6 })).toMatchObject({ denseEnough: false, certain: false });
    expect(ball("spherical", 1, 0.01, { rho: 2, u: -0.6 })).toMatchObject({ outgoing: false, certain: false });
    expect(blowUpCriteria(loadCase("sod"))).toBeUndefined();
  });
});
