// The manual's commands that start a server or a job. Ranks are cut to two, and a server takes any free port.
import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { startProgram } from "../support/background";
import { builtCli, workplace } from "../support/cli";
import { launcher, MPI_ENV } from "../support/mpi";
import { blocksOf, pages } from "./blocks";

const serveLines = pages
  .flatMap((page) => blocksOf(page, "sh"))
  .flatMap(({ code }) => code.split("\n"))
  .filter((line) => line.startsWith("hugoniot serve"))
  .map((line) => line.replace(/\s+#.*/, ""));

test.each([...new Set(serveLines)])("%s", async (line) => {
  const args = line
    .replace(/--port \d+/, "--port 0")
    .split(" ")
    .slice(1);
  const { child, until } = startProgram(process.execPath, [builtCli(), ...args], { cwd: workplace().path });
  let printed = "";
  child.stdout.on("data", (text) => (printed += text));
  await until(() => printed.includes("\n"));
  const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(printed);
  expect(await (await fetch(address)).text()).toContain("playground.js");
});

const CASE = JSON.stringify({
  constants: { M: 1 },
  eos: { type: "ideal", gamma: 1.4 },
  grid: { cells: [16] },
  initial: [{ rho: 1, u: "M * x / 10", p: 1 }],
  time: { end: 0.1 },
});

/** Runs a script in which `mpiexec` and `srun` start the built command on two ranks of this machine. */
function runJob(context, place, script) {
  const standIns = `
    launch=("$@")
    onRanks() { while [ "$1" != hugoniot ]; do shift; done; shift; command "\${launch[@]}" "$@"; }
    mpiexec() { onRanks "$@"; }
    srun() { onRanks "$@"; }
    module() { :; }
    SLURM_CPUS_PER_TASK=1`;
  const args = ["-ec", `${standIns}\n${script}`, "job", ...launcher(context, 2), builtCli()];
  const { status, stderr } = spawnSync("bash", args, {
    cwd: place.path,
    env: MPI_ENV,
    encoding: "utf8",
    timeout: 110_000,
  });
  expect(status, stderr).toBe(0);
}

const [plain, sweep, slurm, ...others] = blocksOf("docs/mpi.md", "sh").map(({ code }) => code);

test("the mpiexec lines of docs/mpi.md run, resume and sweep", (context) => {
  expect(others).toEqual([]);
  const place = workplace();
  place.write("case.yaml", CASE);
  runJob(context, place, plain);
  expect(JSON.parse(place.read("results/summary.json")).time).toBe(2);
  runJob(context, place, sweep.replace("--mpi", "--mpi --out swept"));
  expect(place.read("swept/sweep.csv").trimEnd().split("\n")).toHaveLength(1 + 301);
});

test("its Slurm script starts a run, and may be submitted again", (context) => {
  const place = workplace();
  place.write("case.yaml", CASE);
  runJob(context, place, slurm);
  expect(place.files("results")).toContain("checkpoint.bin");
  runJob(context, place, slurm);
  expect(JSON.parse(place.read("results/summary.json")).time).toBe(0.1);
});
