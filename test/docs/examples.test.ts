// Runs the manual's examples. Cases take a few steps, and commands a coarse grid.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { transform } from "esbuild";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import * as hugoniot from "../../src/index";
import { absolute, verdictOf } from "../../verify/rows";
import { runLadder } from "../../verify/support";
import { builtCli, ROOT, workplace } from "../support/cli";
import { solve } from "../support/run";
import { blocksOf, pages, textOf } from "./blocks";

const withBlocks = (language, among = pages) => among.filter((page) => blocksOf(page, language).length > 0);

/** What an example that shows only some keys is laid over. */
const REST = { grid: { cells: [20, 20] }, initial: [{ rho: 1, p: 1 }], time: { end: 1 } };

describe("cases", () => {
  test.each(withBlocks("yaml"))("%s", async (page) => {
    for (const { code, file } of blocksOf(page, "yaml")) {
      // One that reads other files is run by the commands of its page.
      if (file && /\bfile:/.test(code)) continue;
      const shown = parse(code) ?? {};
      const hydrogen = shown.eos?.from?.type === "hydrogen" && { initial: [{ rho: 1e-13, p: 1e-2 }] };
      const eos = !shown.materials && !shown.model && { eos: { type: "ideal", gamma: 1.4 } };
      const run = await solve({ ...REST, ...hydrogen, ...eos, ...shown }, { steps: 2 });
      expect(run.steps).toBeGreaterThan(0);
    }
  });
});

describe("commands", () => {
  test.each(withBlocks("sh"))("%s", (page) => {
    const place = workplace();
    for (const language of ["yaml", "csv"]) {
      for (const { code, file } of blocksOf(page, language)) if (file) place.write(file, code);
    }
    for (const { code } of blocksOf(page, "sh")) {
      execFileSync("bash", ["-n"], { input: code });
      // launchers.test.ts runs the lines of `serve` and `mpiexec`.
      for (const line of code.split("\n").filter((line) => /^hugoniot (?!serve)/.test(line))) {
        const shrink = /^hugoniot (run|compare|sweep|converge) (?!.*cells)/.test(line) ? " --set grid.cells=48" : "";
        const command = line.replace(/\s+# .*/, "").replace("hugoniot", '"$0" "$1"') + shrink;
        expect(
          () => execFileSync("bash", ["-c", command, process.execPath, builtCli()], { cwd: place.path, stdio: "pipe" }),
          line,
        ).not.toThrow();
      }
    }
  });
});

describe("programs", () => {
  const forUsers = pages.filter((page) => !/kernels|development/.test(page));
  const AsyncFunction = (async () => {}).constructor;
  const state = { eos: { type: "ideal", gamma: 5 / 3 }, rho: 1 };
  const one = (value) => Float64Array.of(value);

  test.each(withBlocks("ts", forUsers))("%s", async (page) => {
    for (const { code } of blocksOf(page, "ts")) {
      // What the pages take as given.
      const solver = await hugoniot.createSolver();
      const states = { left: { ...state, p: 10 }, right: { ...state, p: 1 } };
      const arrays = { D: one(1), E: one(3), mx: one(0.5), my: one(0), mz: one(0), Bx: one(0), By: one(1), Bz: one(0) };
      const given = {
        hugoniot,
        solver,
        sim: await solver.simulate("sod"),
        console: { log() {} },
        ...states,
        ...arrays,
      };
      const body = code.replace(/^import (\{.*\}) from "hugoniot";/m, "const $1 = hugoniot;");
      const program = new AsyncFunction(...Object.keys(given), `{${(await transform(body, { loader: "ts" })).code}}`);
      await expect(program(...Object.values(given))).resolves.toBeUndefined();
      await solver.dispose();
    }
  });
});

test("the check of docs/development.md is met", async () => {
  const [{ code }] = blocksOf("docs/development.md", "ts");
  const check = new Function("runLadder", "absolute", `return ${code}`)(runLadder, absolute);
  const solver = await hugoniot.createSolver();
  expect((await check.run(solver)).map(verdictOf)).toEqual(["ok"]);
  await solver.dispose();
});

test.each(pages)("the links of %s lead somewhere", (page) => {
  const anchorsOf = (file) =>
    [...textOf(file).matchAll(/^#+ (.*)/gm)].map((m) =>
      m[1]
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  for (const [link, path, anchor] of textOf(page).matchAll(/\]\(([^):#\s]*)(?:#([^)]*))?\)/g)) {
    const file = path ? join(dirname(page), path) : page;
    expect(existsSync(join(ROOT, file)), link).toBe(true);
    if (anchor) expect(anchorsOf(file), link).toContain(anchor);
  }
});

test("the README lists every page", () => {
  expect(pages.slice(1).filter((page) => !textOf("README.md").includes(`(${page})`))).toEqual([]);
});
