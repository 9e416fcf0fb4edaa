import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { createSolver } from "../../src/index";
import { startProgram } from "../support/background";
import { builtCli, workplace } from "../support/cli";

/** Some thousands of steps, which take long enough for a signal to land among them. */
const LONG = "sod --threads 1 --set grid.cells=2500 --set output.every=0.01";

function place() {
  const here = workplace();
  const bytes = (file: string) => readFileSync(join(here.path, file));
  return {
    ...here,
    bytes,
    has: (file: string) => existsSync(join(here.path, file)),
    drafts: (folder: string) => readdirSync(join(here.path, folder)).filter((file) => file.endsWith(".part")),
    start: (args: string) => startProgram(process.execPath, [builtCli(), ...args.split(" ")], { cwd: here.path }),

    expectSameRun(folder: string, unbroken: string) {
      expect(here.files(folder)).toEqual(here.files(unbroken));
      for (const file of here.files(unbroken).filter((file) => /\.(csv|vti|pvd)$/.test(file))) {
        expect(bytes(`${folder}/${file}`).equals(bytes(`${unbroken}/${file}`)), file).toBe(true);
      }
      const [actual, expected] = [folder, unbroken].map((name) => JSON.parse(here.read(`${name}/summary.json`)));
      for (const key of ["status", "steps", "time", "errors", "diagnostics", "totals", "drift", "snapshots"]) {
        expect(actual[key], key).toEqual(expected[key]);
      }
      const plots = (name: string) => here.read(`${name}/report.html`).match(/<svg.*?<\/svg>/gs);
      expect(plots(folder)).toEqual(plots(unbroken));
    },
  };
}

test("a run stopped by SIGINT, SIGTERM, kill -9 in mid-write and a full disk still ends as an unbroken one", async () => {
  const { path, hugoniot, start, has, read, drafts, bytes, expectSameRun } = place();
  hugoniot(`run ${LONG} --out whole`);

  let next = 1;
  for (const [signal, status, args] of [
    ["SIGINT", 130, `run ${LONG} --out broken`],
    ["SIGTERM", 143, "resume broken --threads 1"],
  ]) {
    const { child, until, ended } = start(args);
    await until(() => has(`broken/sod-${String(next).padStart(4, "0")}.csv`));
    child.kill(signal);
    expect(await ended).toMatchObject({ status, stdout: expect.stringContaining("hugoniot resume broken") });
    const summary = JSON.parse(read("broken/summary.json"));
    expect(summary).toMatchObject({ status: "interrupted", signal });
    next = summary.snapshots.length;
  }

  /** Resumes with a checkpoint after every step, and freezes the process at a moment that suits. */
  async function frozen(suits: (draft: string) => boolean) {
    const run = start("resume broken --threads 1 --set output.checkpoint=1e-9");
    const draft = `broken/.hugoniot-${run.child.pid}.part`;
    for (; ; run.child.kill("SIGCONT")) {
      await run.until(() => has(draft));
      await sleep(Math.random() * 3);
      run.child.kill("SIGSTOP");
      await sleep(20);
      if (suits(draft)) return { ...run, draft };
    }
  }

  const killed = await frozen(has);
  killed.child.kill("SIGKILL");
  await killed.ended;
  expect(drafts("broken")).toHaveLength(1);

  if (existsSync("/dev/full")) {
    const starved = await frozen((draft) => !has(draft));
    const before = bytes("broken/checkpoint.bin");
    symlinkSync("/dev/full", join(path, starved.draft));
    starved.child.kill("SIGCONT");
    expect(await starved.ended).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/cannot write .*checkpoint.bin: no space left on device/),
    });
    expect(bytes("broken/checkpoint.bin").equals(before)).toBe(true);
    expect(drafts("broken")).toEqual([]);
  }

  hugoniot("resume broken --threads 1 --set output.checkpoint=0.033");
  expectSameRun("broken", "whole");
  expect(drafts("broken")).toEqual([]);
});

test("a later end and another interval keep the numbering and the older files", () => {
  const { hugoniot, json, files, write, read, bytes, expectSameRun } = place();
  const blast = "blast-2d --set grid.cells=[16,12] --set output.every=0.02";
  hugoniot(`run ${blast} --set time.end=0.08 --out whole`);
  hugoniot(`run ${blast} --set time.end=0.04 --out out`);
  const halfway = bytes("out/checkpoint.bin");
  write("out/blast-2d-0003.vti", "mine");
  expect(hugoniot("resume out --set time.end=0.08", 2).stderr).toMatch(/blast-2d-0003.vti.*--force/);
  expect(read("out/blast-2d-0003.vti")).toBe("mine");
  hugoniot("resume out --set time.end=0.08 --force");
  expectSameRun("out", "whole");

  // As if the run had been killed after that checkpoint: its later snapshots are replaced, and none is left over.
  write("out/checkpoint.bin", halfway);
  const { snapshots } = json("resume out --set time.end=0.08 --set output.every=0.04");
  expect(snapshots.map(({ time }) => time)).toEqual([0, 0.02, 0.04, 0.08]);
  expect(files("out").filter((file) => file.endsWith(".vti"))).toEqual(snapshots.map(({ file }) => file));
});

test("what cannot be resumed is refused, and no file changes", async () => {
  const { path, hugoniot, json, files, write, bytes } = place();
  const solver = await createSolver({ threads: 1 });
  const sim = await solver.simulate("sod", ["grid.cells=20"]);
  await sim.run({ until: 0.1 });
  const sound = Buffer.from(sim.checkpoint());
  await solver.dispose();

  mkdirSync(join(path, "out"));
  expect(hugoniot("resume out", 2).stderr).toMatch(/out has no checkpoint.bin/);
  const corrupt = Buffer.from(sound).fill(0x55, sound.length - 20, sound.length - 10);
  write("out/checkpoint.bin", corrupt);
  expect(hugoniot("resume out", 2).stderr).toMatch(/checkpoint.bin is corrupt/);
  expect([files("out"), bytes("out/checkpoint.bin")]).toEqual([["checkpoint.bin"], corrupt]);

  write("out/checkpoint.bin", sound);
  const { snapshots, drift } = json("resume out");
  expect(snapshots.map(({ time }) => time)).toEqual([0.1, 0.2]);
  expect(Math.abs(drift.momentumX)).toBeLessThan(1e-15);
});
