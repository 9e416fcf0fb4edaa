import { afterAll, expect, test } from "vitest";
import { createSolver } from "../../src/index";

const solver = await createSolver();
afterAll(() => solver.dispose());

test("snapshots land on the times asked for", async () => {
  const sim = await solver.simulate("sod", ["time.end=0.35", "output.every=0.1", "output.times=[0.123]"]);
  const times = [];
  await sim.run({ onSnapshot: () => void times.push(sim.time) });
  expect(times).toEqual([0.1, 0.123, 0.2, 0.3, 0.35]);
});

test("a fixed step that divides the run takes no sliver of a step at the end", async () => {
  const sim = await solver.simulate("sod", ["grid.cells=50", "time.end=0.21", "time.step=0.0035", "output=null"]);
  await sim.run();
  expect([sim.steps, sim.time]).toEqual([60, 0.21]);
});

test("steps count from now, and until is met exactly", async () => {
  const sim = await solver.simulate("sod");
  await sim.run({ steps: 3 });
  await sim.run({ steps: 4 });
  expect(sim.steps).toBe(7);
  const fractions = [];
  await sim.run({ until: 0.0777, onProgress: ({ fraction }) => fractions.push(fraction) });
  expect([sim.time, fractions.at(-1)]).toEqual([0.0777, 1]);
  await expect(sim.run({ until: 0.01 })).rejects.toThrow(/no earlier/);
});

test("a run can be aborted from a timer, and then continued", async () => {
  const sim = await solver.simulate("sod");
  await expect(sim.run({ until: 1e6, signal: AbortSignal.timeout(1) })).rejects.toThrow(/timeout/);
  const { steps } = sim;
  await sim.run({ steps: 1 });
  expect(sim.steps).toBe(steps + 1);
});

test("fields are copies with x fastest, and a disposed simulation says so", async () => {
  const initial = [{ rho: "1 + x + 10 * y", p: 1 }];
  const sim = await solver.simulate({
    eos: { type: "ideal", gamma: 2 },
    grid: { cells: [3, 2], upper: [3, 2] },
    initial,
    time: { end: 1 },
  });
  sim.field("rho").fill(0);
  expect([...sim.field("rho")]).toEqual([6.5, 7.5, 8.5, 16.5, 17.5, 18.5]);
  expect(sim.totals()).toEqual({ mass: 75, momentumX: 0, momentumY: 0, energy: 6 });
  expect(() => sim.field("density")).toThrow(/has rho, u, v, p/);
  sim.dispose();
  expect(() => sim.field("rho")).toThrow(/disposed/);
});

test("temperature may stand for pressure", async () => {
  const eos = { type: "ideal", gamma: 1.4, R: 287 };
  const sim = await solver.simulate({ eos, grid: { cells: [2] }, initial: [{ rho: 1.2, T: 300 }], time: { end: 1 } });
  expect(sim.field("p")[0]).toBeCloseTo(1.2 * 287 * 300, 8);
  expect(sim.field("T")[1]).toBeCloseTo(300, 10);
});

test("small grids stay on one thread", async () => {
  expect((await solver.simulate("sod")).threads).toBe(1);
});
