import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../src/index";
import { largest, largestDifference, smallest, solve } from "../support/run";

const model = "shallow-water";
const g = 9.81;

test.each(["hllc", "godunov"])("%s converges on a dam break over a dry bed", async (flux) => {
  const initial = [{ h: 0 }, { h: 1, where: "x < 0.4" }];
  const error = async (cells) =>
    (await solve({ model, grid: { cells }, initial, scheme: { flux }, time: { end: 0.08 } })).errors.rho.L1;
  expect(await error(400)).toBeLessThan(0.3 * (await error(100)));
});

test("water that circles in a bowl converges to Thacker's solution, though its shore is of first order", async () => {
  const run = (n) => solve("thacker-bowl", { set: [`grid.cells=[${n},${n}]`, "time.end=2"] });
  const [coarse, fine] = [await run(30), await run(60)];
  expect(fine.errors.rho.L1).toBeLessThan(0.5 * coarse.errors.rho.L1);
  expect(fine.totals.energy).toBeLessThan(fine.before.energy);
});

test("steady flow over a bump keeps its discharge and its head, to second order", async () => {
  const miss = async (cells) => {
    const { fields } = await solve({
      model,
      parameters: { bottom: "0.2 * exp(-x^2)" },
      grid: { cells, lower: -5, upper: 5 },
      initial: [{ rho: 1, u: 8 }],
      boundaries: { x: [{ rho: 1, u: 8 }, "outflow"] },
      time: { end: 6 },
    });
    const head = fields.level.map((level, n) => level + fields.u[n] ** 2 / (2 * g) - (1 + 32 / g));
    return head.reduce((sum, value) => sum + Math.abs(value), 0) / cells;
  };
  expect(await miss(200)).toBeLessThan((await miss(50)) / 10);
});

test("a sheet thinner than the bottom's steps slides down a slope at g times the slope", async () => {
  const flow = { model, parameters: { bottom: "-0.1 * x" }, grid: { cells: 50 }, initial: [{ rho: 1e-5 }] };
  const { fields } = await solve({ ...flow, time: { end: 0.2, step: 0.01 } });
  expect(fields.u[35] / (0.1 * g * 0.2)).toBeCloseTo(1, 2);
});

test.each([
  [{ cells: [23, 19], lower: [-1, -1] }, {}],
  [
    { cells: [23, 19], lower: [-1, -1] },
    { flux: "godunov", splitting: "strang" },
  ],
  [{ cells: [40], geometry: "cylindrical" }, {}],
])("a lake with islands and a cliff stays at rest on %j with %j", async (grid, scheme) => {
  const parameters = { bottom: "sin(5 * x) * cos(4 * y) + (x > 0.3 ? 0.4 : 0)" };
  const flow = { model, parameters, grid, scheme, initial: [{ level: 0.5 }], boundaries: "wall", time: { end: 1 } };
  const { fields } = await solve(flow);
  expect(smallest(fields.rho)).toBe(0);
  expect(largest(fields.u)).toBeLessThan(1e-13);
});

test("a stream fills a channel that starts dry", async () => {
  const boundaries = { x: [{ rho: 0.1, u: 3 }, "wall"] };
  const { totals } = await solve({ model, grid: { cells: 50 }, initial: [{ rho: 0 }], boundaries, time: { end: 0.1 } });
  expect(totals.mass).toBeCloseTo(0.03, 12);
});

test("the default survives random floods over random beds, at speeds that falling water can reach", async () => {
  const number = (low, high) => fc.integer({ min: 10 * low, max: 10 * high }).map((n) => n / 10);
  const depth = fc.oneof(
    fc.constant(0),
    number(-8, 0).map((n) => 10 ** n),
  );
  const state = fc.record({ rho: depth, u: number(-5, 5), v: number(-5, 5) });
  const grids = fc.constantFrom([60], [14, 11]);
  const property = fc.asyncProperty(
    state,
    state,
    number(0, 1),
    number(1, 30),
    grids,
    async (a, b, rise, waves, cells) => {
      const run = await solve({
        model,
        parameters: { bottom: `${rise} * sin(${waves} * x + 2 * y)` },
        grid: { cells },
        initial: [a, { ...b, where: "x + 0.3 * y < 0.5" }],
        boundaries: "wall",
        time: { end: 0.6 },
      });
      expect(smallest(run.fields.rho)).toBeGreaterThanOrEqual(0);
      expect(largestDifference([run.totals.mass], run.before.mass)).toBeLessThanOrEqual(1e-13 * run.before.mass);
      expect(run.steps).toBeLessThan(0.6 * 20 * cells.reduce((sum, count) => sum + count));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test.each([
  [{ grid: { cells: [4, 4, 4] } }, /no third axis/],
  [{ grid: { cells: 8, geometry: "spherical" } }, /cartesian or cylindrical/],
  [{ gravity: [1] }, /give parameters.bottom/],
  [{ parameters: { bottom: "sqrt(x - 0.5)" } }, /x = 0.0625, bottom is NaN/],
  [{ parameters: { bottom: "sin(t)" } }, /the time t/],
  [{ initial: [{ rho: "0.5 - x" }] }, /depth rho is -0.0625/],
  [{ initial: [{ rho: "1 + x", p: 4.905 }] }, /leave p out/],
  [{ scheme: { flux: "roe" } }, /use rusanov, hll, hllc, godunov or vfroe-c-u/],
])("%j is refused", async (change, message) => {
  const flow = { model, grid: { cells: 8 }, initial: [{ rho: 1 }], time: { end: 1 }, ...change };
  const error = await solve(flow).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});
