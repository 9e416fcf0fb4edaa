import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { createSolver, InputError } from "../../src/index";
import { outcomeOf } from "../support/run";
import { blob, trials } from "../promises/subjects";

let solver;
beforeAll(async () => (solver = await createSolver({ threads: 1 })));
afterAll(() => solver.dispose());

/** All of a checkpoint but its header, where the keys of the case may come in any order. */
function savedArrays(sim) {
  const bytes = Buffer.from(sim.checkpoint());
  return bytes.subarray(20 + bytes.readUInt32LE(12));
}

describe("a checkpoint continues to the same bits", () => {
  test.each(trials("bits"))("%s", async (_, subject, scheme, dimension) => {
    const unbroken = await solver.simulate(blob(subject, scheme, dimension));
    await unbroken.run({ steps: 3 });
    const resumed = await solver.resume(unbroken.checkpoint());
    expect(outcomeOf(resumed)).toEqual(outcomeOf(unbroken));
    for (const sim of [unbroken, resumed]) await sim.run({ steps: 3 });
    expect(outcomeOf(resumed)).toEqual(outcomeOf(unbroken));
    expect(resumed.curves()).toEqual(unbroken.curves());
    expect(Buffer.compare(savedArrays(resumed), savedArrays(unbroken))).toBe(0);
    for (const sim of [unbroken, resumed]) sim.dispose();
  });
});

test("fields of several blocks continue on another backend and thread count", async () => {
  const unbroken = await solver.simulate("blast-2d", ["grid.cells=[301, 221]"]);
  await unbroken.run({ steps: 1 });
  const other = await createSolver({ backend: "scalar", threads: 2 });
  const resumed = await other.resume(unbroken.checkpoint().buffer);
  for (const sim of [unbroken, resumed]) await sim.run({ steps: 1 });
  expect(resumed.threads).toBe(2);
  for (const name of unbroken.fieldNames) {
    expect(Buffer.from(resumed.field(name).buffer).equals(Buffer.from(unbroken.field(name).buffer)), name).toBe(true);
  }
  await other.dispose();
});

test("a finished run goes on to a later end", async () => {
  const [first, unbroken] = await Promise.all(
    [0.1, 0.2].map((end) => solver.simulate("sod", ["grid.cells=50", `time.end=${end}`, "output.times=[0.1]"])),
  );
  for (const sim of [first, unbroken]) await sim.run();
  const resumed = await solver.resume(first.checkpoint(), ["time.end=0.2"]);
  await resumed.run();
  expect(outcomeOf(resumed)).toEqual(outcomeOf(unbroken));
});

test.each([
  ["grid.cells=100", /only time.end and output.*grid.cells=100/],
  ["eos.gamma=1.5", /only time.end and output/],
  ["time.step=0.001", /only time.end and output.*time.step/],
  ["time={start: 0.01, end: 1}", /only time.end and output/],
  ["time.end=0.05", /already at t = 0.1/],
  ["output.evry=1", /every/],
])("%s is refused", async (setting, message) => {
  const sim = await solver.simulate("sod", ["grid.cells=20", "output=null"]);
  await sim.run({ until: 0.1 });
  const refusal = await solver.resume(sim.checkpoint(), [setting]).catch((error) => error);
  expect(refusal).toBeInstanceOf(InputError);
  expect(refusal.message).toMatch(message);
});
