// What earlier releases wrote must go on working.
import { copyFileSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createSolver, parseCase } from "../../src/index";
import { workplace } from "../support/cli";

const fixture = (file: string) => join(import.meta.dirname, "fixtures", file);

/** Sod's tube between the contact and the shock (Toro 2009, table 4.3, test 1), where x = 0.765 is at t = 0.2. */
function expectSod(sim) {
  expect(sim.time).toBe(0.2);
  for (const [name, exact] of Object.entries({ rho: 0.26557, u: 0.92745, p: 0.30313 })) {
    expect(Math.abs(sim.field(name)[76] / exact - 1), name).toBeLessThan(0.01);
  }
}

test("the library runs a version-1 case file and resumes a version-1 checkpoint", async () => {
  const solver = await createSolver({ threads: 1 });
  const resumed = await solver.resume(readFileSync(fixture("checkpoint-1.bin")), ["time.end=0.2"]);
  expect(resumed.time).toBe(0.1);
  for (const sim of [resumed, await solver.simulate(parseCase(readFileSync(fixture("version-1.yaml"), "utf8")))]) {
    await sim.run();
    expectSod(sim);
  }
  await solver.dispose();
});

test("the command resumes a version-1 checkpoint, with its history and numbering", () => {
  const { path, json, columns } = workplace();
  mkdirSync(join(path, "old"));
  copyFileSync(fixture("checkpoint-1.bin"), join(path, "old/checkpoint.bin"));
  const { snapshots, drift } = json("resume old --set time.end=0.2");
  expect(snapshots.map(({ time }) => time)).toEqual([0, 0.05, 0.1, 0.15, 0.2]);
  expect(snapshots.at(-1).file).toBe("version-1-0004.vti");
  expect(columns("old/history.csv").time[0]).toBe(0);
  expect(Math.abs(drift.mass)).toBeLessThan(1e-15);
});
