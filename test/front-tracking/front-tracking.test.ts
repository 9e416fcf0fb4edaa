import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { calibrateStiffenedGas, createSolver, FlowError, InputError } from "../../src/index";
import { areaAndCentroid, distanceBetween } from "../../verify/fronts/polylines";
import { largestDifference, outcomeOf } from "../support/run";

const materials = { air: { type: "ideal", gamma: 1.4 }, liquid: { type: "stiffened", gamma: 4, pInf: 3 } };
const air = { material: "air", rho: 1, p: 1 };
const liquid = { material: "liquid", rho: 5, p: 1 };

function flow(cells, initial, end, rest = {}) {
  return { materials, grid: { cells }, initial, scheme: { method: "front-tracking" }, time: { end }, ...rest };
}

function expectPure(sim) {
  expect(sim.field("fraction.air").every((share) => share === 0 || share === 1)).toBe(true);
}

/** Checks after every step that no node is mixed, and after a failure that the last good state is kept. */
async function track(source, options = {}) {
  const solver = await createSolver({ threads: 1 });
  try {
    const sim = await solver.simulate(source);
    let good = sim.save();
    const onStep = () => (expectPure(sim), (good = sim.save()));
    const error = await sim.run({ onStep, ...options }).catch((error) => error);
    if (error) expect(error).toBeInstanceOf(FlowError);
    if (error) expect(sim.save()).toEqual(good);
    return { ...outcomeOf(sim), curves: sim.curves(), error };
  } finally {
    await solver.dispose();
  }
}

function expectUniform({ fields, error }, expected) {
  expect(error).toBeUndefined();
  for (const [name, value] of Object.entries(expected))
    expect(largestDifference(fields[name], value), name).toBeLessThan(1e-12);
}

function carried(where, velocity) {
  return [
    { ...liquid, ...velocity },
    { ...air, ...velocity, where },
  ];
}

describe("a uniform stream carries", () => {
  test("several interfaces and three materials round a periodic line", async () => {
    const initial = [
      ...carried("abs(x - 0.3) < 0.12", { u: 2 }),
      { material: "oil", rho: 3, u: 2, p: 1, where: "x > 0.8" },
    ];
    const three = { ...materials, oil: { type: "stiffened", gamma: 2, pInf: 1 } };
    const run = await track(flow([40], initial, 0.65, { materials: three, boundaries: "periodic" }));
    expectUniform(run, { u: 2, p: 1 });
    expect(largestDifference(run.curves.flat(2), [0.1, 0.3, 0.48, 0.72])).toBeLessThan(1e-12);
    expect(run.diagnostics.interface3).toBeCloseTo(0.48, 12);
  });

  test("a notched diamond across periodic sides, with its corners", async () => {
    const where = "abs(x - 0.5) + abs(y - 0.5) < 0.33 && !(x > 0.52 && abs(y - 0.5) < 0.11)";
    const run = await track(flow([23, 19], carried(where, { u: 4, v: -4 }), 0.25, { boundaries: "periodic" }));
    expectUniform(run, { u: 4, v: -4, p: 1 });
    expect(run.curves.length).toBe(1);
    expect(areaAndCentroid(run.curves[0]).area).toBeCloseTo(2 * 0.33 ** 2 - 0.22 * (0.2 + 0.055), 4);
    for (const corner of [
      [0.17, 0.5],
      [0.5, 0.83],
      [0.52, 0.39],
      [0.72, 0.61],
    ])
      expect(Math.min(...run.curves[0].map((point) => distanceBetween(point, corner)))).toBeLessThan(0.02 / 23);
  });

  test("a wave that winds round a periodic axis", async () => {
    const where = "y > 0.5 + 0.1 * sin(2 * pi * x)";
    const run = await track(
      flow([20, 16], carried(where, { u: 3 }), 0.25, { boundaries: { x: "periodic", y: "wall" } }),
    );
    expectUniform(run, { u: 3, v: 0, p: 1 });
    const errors = run.curves.flat().map(([x, y]) => y - 0.5 - 0.1 * Math.sin(2 * Math.PI * (x - 0.75)));
    expect(errors.length).toBeGreaterThan(100);
    expect(largestDifference(errors, 0)).toBeLessThan(1e-4);
  });

  test.each([
    [[20], "abs(x - 0.6) < 0.2"],
    [[14, 12], "(x - 0.7)^2 + (y - 0.6)^2 < 0.05"],
    [[14, 12], "x + y > 1.4"],
  ])("air out of %j cells, from %s", async (cells, where) => {
    const run = await track(flow(cells, carried(where, { u: 4, v: 1 }), 0.25));
    expectUniform(run, { rho: 5, u: 4, p: 1 });
    expect(run.curves).toEqual([]);
  });
});

test.each(["outflow", "wall", "periodic"])("a planar run between %s sides is the 1D run", async (side) => {
  const time = { end: 0.12, step: 0.002 };
  const regions = (axis) => [liquid, { ...air, p: 20, where: `${axis} < 0.4` }];
  const line = await track(flow([40], regions("x"), 0, { time }));
  const across = await track(flow([40, 3], regions("x"), 0, { time, boundaries: { y: side } }));
  const up = await track(flow([3, 40], regions("y"), 0, { time, boundaries: { x: side } }));
  expect(line.diagnostics.interface).toBeGreaterThan(0.5);
  expect(across.diagnostics.interfaceMinX).toBeCloseTo(line.diagnostics.interface, 11);
  expect(up.diagnostics.interfaceMaxY).toBeCloseTo(line.diagnostics.interface, 11);
  for (const name of ["rho", "p"]) {
    expect(largestDifference(across.fields[name].subarray(80), line.fields[name])).toBeLessThan(1e-10);
    expect(
      largestDifference(
        up.fields[name].filter((_, n) => n % 3 === 0),
        line.fields[name],
      ),
    ).toBeLessThan(1e-10);
  }
});

test.each([
  ["cartesian", "cylindrical"],
  ["axisymmetric", "spherical"],
])("a quarter of a round explosion on a %s grid follows the %s one", async (geometry, radial) => {
  const initial = [liquid, { ...air, p: 20, where: "r < 0.4" }];
  const line = await track(flow([], initial, 0.08, { grid: { cells: [200], geometry: radial } }));
  const plane = await track(flow([], initial, 0.08, { grid: { cells: [40, 30], geometry }, boundaries: "wall" }));
  const radii = plane.curves[0].map(([x, y]) => Math.hypot(x, y));
  expect(line.diagnostics.interface).toBeGreaterThan(0.45);
  expect(largestDifference(radii, line.diagnostics.interface)).toBeLessThan(0.25 / 30);
});

test("both forms of the radial source agree, and account for what leaves", async () => {
  const initial = [liquid, { ...air, p: 20, where: "r < 0.6" }];
  const grid = { cells: [300], geometry: "spherical" };
  const [split, areas] = await Promise.all(
    ["split", "areas"].map((radialSource) =>
      track(flow([], initial, 0.25, { grid, scheme: { method: "front-tracking", radialSource } })),
    ),
  );
  expect(Math.abs(split.diagnostics.interface - areas.diagnostics.interface)).toBeLessThan(1 / 300);
  expect(Math.abs(split.inflow.mass / areas.inflow.mass - 1)).toBeLessThan(0.03);
});

test.each([
  [
    "a layer is crushed",
    flow(
      [20],
      [
        { ...liquid, u: "x < 0.5 ? 8 : -8" },
        { ...air, rho: 0.01, p: 0.01, where: "abs(x - 0.5) < 0.1" },
      ],
      0.1,
    ),
  ],
  [
    "two drops collide",
    flow(
      [24, 12],
      [
        { ...air, rho: 0.01 },
        { ...liquid, u: "x < 0.5 ? 9 : -9", where: "(abs(x - 0.5) - 0.25)^2 + (y - 0.5)^2 < 0.03" },
      ],
      0.05,
    ),
  ],
  [
    "a drop hits a wall",
    flow(
      [16, 16],
      [
        { ...air, rho: 0.01 },
        { ...liquid, u: 9, where: "(x - 0.6)^2 + (y - 0.5)^2 < 0.05" },
      ],
      0.1,
      { boundaries: "wall" },
    ),
  ],
])("when %s, the run stops and points to ghost-fluid", async (_, source) => {
  const { error } = await track(source);
  expect(error.message).toMatch(/change of topology.*ghost-fluid/);
});

test("random blobs finish, or stop at a change of topology", async () => {
  const hundredths = (min, max) => fc.integer({ min, max }).map((n) => n / 100);
  const blob = fc.record({
    x: hundredths(0, 100),
    y: hundredths(0, 100),
    size: hundredths(10, 35),
    power: fc.constantFrom(1, 2, 8),
  });
  const decades = hundredths(-150, 200).map((n) => 10 ** n);
  const state = fc.record({ rho: decades, p: decades, u: hundredths(-100, 100), v: hundredths(-100, 100) });
  let finished = 0;
  const property = fc.asyncProperty(
    fc.array(blob, { minLength: 1, maxLength: 2 }),
    state,
    fc.constantFrom("wall", "outflow", "periodic"),
    fc.constantFrom("none", "strang"),
    async (blobs, inner, boundaries, splitting) => {
      const where = blobs
        .map(({ x, y, size, power }) => `abs(x - ${x})^${power} + abs(y - ${y})^${power} < ${size}^${power}`)
        .join(" || ");
      const scheme = { method: "front-tracking", splitting };
      const source = flow([20, 15], [liquid, { ...air, ...inner, where }], 10, { boundaries, scheme });
      const { error } = await track(source, { steps: 15 }).catch((error) => ({ error }));
      if (error) expect(error.message).toMatch(/ghost-fluid/);
      else finished++;
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 20 });
  expect(finished).toBeGreaterThan(13);
});

test.each([
  [{ materials: undefined, eos: materials.air, initial: [{ rho: 1, p: 1 }] }, /between materials/],
  [{ grid: { cells: [4, 4, 4] } }, /1D and 2D.*ghost-fluid/],
  [{ initial: [{ "fraction.air": 1, "massFraction.air": 1, rho: 1, p: 1 }] }, /no mixtures/],
  [
    {
      initial: [
        { ...liquid, u: 20 },
        { ...air, u: -20, where: "x < 0.5" },
      ],
    },
    /vacuum.*ghost-fluid/,
  ],
  [{ boundaries: { x: [air, "outflow"] }, initial: [liquid] }, /prescribed side.*ghost-fluid/],
  [{ scheme: { method: "front-tracking", reconstruction: "weno5" } }, /superbee/],
  [
    {
      materials: { ...materials, oil: materials.air },
      initial: [liquid, { ...air, where: "x < 0.5" }, { ...air, material: "oil", where: "y < 0.5" }],
    },
    /three materials meet near x = 0\.5, y = 0\.5/,
  ],
])("%j is refused", async (change, message) => {
  const error = await track({ ...flow([8, 8], [liquid, { ...air, where: "x < 0.5" }], 1), ...change }).catch(
    (error) => error,
  );
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});

describe("calibration", () => {
  const data = { rho: 2700, p: 1e5, soundSpeed: 5300, slope: 1.4 };

  test("matches the slope of weak shocks and the sound speed", () => {
    const { gamma, pInf } = calibrateStiffenedGas({ ...data, largestSpeed: 1e-6 });
    expect(gamma).toBeCloseTo(4 * 1.4 - 1, 7);
    expect(Math.sqrt((gamma * (1e5 + pInf)) / 2700)).toBeCloseTo(5300, 8);
  });

  test("refuses what no stiffened gas fits", () => {
    expect(() => calibrateStiffenedGas({ ...data, slope: 0.4, largestSpeed: 100 })).toThrow(/gamma above 1/);
    expect(() => calibrateStiffenedGas({ ...data, largestSpeed: -1 })).toThrow(InputError);
  });
});
