import { afterAll, expect, test } from "vitest";
import { builtInCases } from "../src/case/built-in";
import { createSolver } from "../src/index";
import { loadCase } from "../src/methods/read-case";

/** The most cells that a grid keeps, by dimension. */
const SMALL = [100, 1024, 1728];

const solver = await createSolver({ threads: 1 });
afterAll(() => solver.dispose());

/** Halves every axis, so that cells keep their shape. */
function shrunk(cells) {
  if (cells.reduce((product, count) => product * count) <= SMALL[cells.length - 1]) return cells;
  return shrunk(cells.map((count) => (count > 8 ? Math.max(8, Math.ceil(count / 2)) : count)));
}

test.each(builtInCases().map(({ id }) => id))("%s resolves, and runs on a coarse grid", async (id) => {
  const flow = loadCase(id);
  expect(flow.name).toBe(id);
  expect(loadCase(JSON.parse(JSON.stringify(flow)))).toEqual(flow);

  const simulation = await solver.simulate(loadCase(id, [`grid.cells=[${shrunk(flow.grid.cells)}]`]));
  try {
    await simulation.run({ steps: 3 });
    expect(simulation.time).toBeGreaterThan(flow.time.start);
    for (const name of simulation.fieldNames) expect(simulation.field(name).every(Number.isFinite), name).toBe(true);
    for (const [name, total] of Object.entries(simulation.totals())) expect(Number.isFinite(total), name).toBe(true);
  } finally {
    simulation.dispose();
  }
});
