import { expect, test } from "vitest";
import { runCheck } from "../verify/paper";
import { readResults, saveResult } from "../verify/results";
import { absolute, atLeast, atMost, holds, knownMiss, range, relative, verdictOf } from "../verify/rows";
import { rowTable } from "../verify/table";
import { scratchFolder } from "./support/scratch";

const figure = { what: "p", origin: "published" } as const;

test.each([
  [relative, { expected: -200, tolerance: 0.01 }, -201, -203],
  [absolute, { expected: 200, tolerance: 0.01 }, 200.005, 201],
  [range, { low: 1, high: 2 }, 2, 0.9],
  [atMost, { limit: 1 }, -5, 1.1],
  [atLeast, { limit: 1 }, 1, 0.9],
  [holds, {}, true, false],
])("%o tells a hit from a miss, and never passes NaN", (kind, bounds, hit, miss) => {
  const rows = [hit, miss, NaN, undefined].map((measured) => kind({ ...figure, ...bounds, measured }));
  expect(rows.map(verdictOf)).toEqual(["ok", "FAIL", "FAIL", "FAIL"]);
  expect(rows.map((row) => verdictOf(knownMiss(row, "a misprint")))).toEqual(["ok", "MISS", "FAIL", "FAIL"]);
});

test("a known miss prints with its figures and its reason", () => {
  const row = knownMiss(relative({ ...figure, expected: 2, measured: 2.5, tolerance: 0.01 }), "a misprint");
  expect(rowTable([row])).toMatch(/MISS +p +2 +published +2\.5 +0\.01 relative\n +known miss: a misprint/);
});

test("a check that measures nothing fails", async () => {
  await expect(runCheck({ name: "empty", run: async () => [] }, undefined)).rejects.toThrow("measured nothing");
});

test("saved results are merged by check", () => {
  const folder = scratchFolder();
  const save = (checks, name, seconds) =>
    saveResult("paper", { checks: checks.map((name) => ({ name })) }, { name, seconds, rows: [] }, folder);
  save(["a", "b", "old"], "old", 1);
  save(["a", "b", "old"], "b", 2);
  save(["a", "b"], "a", 3);
  save(["a", "b"], "a", 4);
  expect(readResults("paper", folder).checks.map(({ name, seconds }) => `${name}${seconds}`)).toEqual(["a4", "b2"]);
});
