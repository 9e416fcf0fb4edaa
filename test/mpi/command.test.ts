import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { startProgram } from "../support/background";
import { builtCli, workplace } from "../support/cli";
import { launcher, MPI_ENV, runOnRanks } from "../support/mpi";
import { readVtk } from "../support/vtk";

function place(context) {
  const here = workplace();
  function onRanks(ranks: number, args: string, expectedStatus = 0, env = MPI_ENV) {
    const list = [builtCli(), ...args.split(" "), "--mpi"];
    const { status, stdout, stderr } = runOnRanks(context, ranks, list, { cwd: here.path, env });
    expect(status, stderr).toBe(expectedStatus);
    expect(stderr, "a stack trace").not.toMatch(/^\s+at .*:\d+/m);
    return { stdout, stderr };
  }
  return { ...here, onRanks, inside: (file: string) => join(here.path, file) };
}

const blast = (cells: number[], boundaries: object) =>
  JSON.stringify({
    name: "b",
    eos: { type: "ideal", gamma: 1.4 },
    grid: { cells, lower: -0.3, upper: 0.8 },
    initial: [{ rho: "1 + x * y", u: 0.7, v: -0.4, p: "(x - 0.5)^2 + y^2 + z^2 < 0.1 ? 9 : 1" }],
    boundaries,
    time: { end: 0.12 },
    output: { every: 0.04 },
  });

test.for([
  ["2D", blast([19, 17], { x: "periodic", y: "wall" })],
  ["3D", blast([7, 11, 9], { x: "wall", y: "wall", z: "periodic" })],
])(
  "%s: 1, 2 and 4 ranks write the same bits, which VTK reads, and take over each other's checkpoints",
  ([, flow], t) => {
    const { write, json, onRanks, inside, read } = place(t);
    write("b.json", flow);
    const alone = json("run b.json --out alone --threads 1");
    const summaries = [
      [4, "run b.json --out split --set time.end=0.04"],
      [2, "resume split --set time.end=0.08"],
      [1, "resume split --set time.end=0.12"],
    ].map(([ranks, args]) => JSON.parse(onRanks(ranks, `${args} --json`).stdout));
    expect(summaries.map(({ ranks }) => ranks)).toEqual([4, 2, 1]);
    const { snapshots, drift } = summaries[2];
    expect(snapshots.map(({ file }) => file)).toEqual(["b-0000.pvti", "b-0001.pvti", "b-0002.pvti", "b-0003.pvti"]);
    expect(snapshots.map(({ step }) => step)).toEqual(alone.snapshots.map(({ step }) => step));
    for (const amount of Object.values(drift)) expect(Math.abs(amount)).toBeLessThan(1e-13);
    expect(read("split/b.pvd")).toContain('file="b-0002.pvti"');

    const files = (folder, list) => list.map(({ file }) => inside(`${folder}/${file}`));
    const images = readVtk(t, ...files("split", snapshots), ...files("alone", alone.snapshots));
    expect(images.slice(0, 4)).toEqual(images.slice(4));
  },
);

test("a signal stops all ranks at one step, and other ranks finish the profile of a single process", async (t) => {
  const { path, hugoniot, onRanks, read, inside } = place(t);
  const tube = "sod --set grid.cells=301 --set output.every=0.01";
  hugoniot(`run ${tube} --out alone`);
  const [program, ...flags] = launcher(t, 3);
  const args = [...flags, builtCli(), ...`run ${tube} --out split --mpi`.split(" ")];
  const { child, until, ended } = startProgram(program, args, { cwd: path, env: MPI_ENV });
  await until(() => existsSync(inside("split/sod-0001.csv")));
  child.kill("SIGTERM");
  await ended;
  expect(JSON.parse(read("split/summary.json"))).toMatchObject({ status: "interrupted", signal: "SIGTERM" });
  // Over sockets, as between machines.
  onRanks(4, "resume split", 0, { ...MPI_ENV, UCX_TLS: "self,tcp", UCX_NET_DEVICES: "lo" });
  for (const file of ["sod-0001.csv", "sod-0020.csv"]) expect(read(`split/${file}`)).toBe(read(`alone/${file}`));
});

test("a failure on one rank ends all, and is told once", (t) => {
  const { hugoniot, onRanks, files, inside } = place(t);
  const failing = "run sod --set grid.cells=40 --set boundaries.x.1.rho=1 --set boundaries.x.1.p=t>0.01?-1:1";
  const { stderr } = hugoniot(`${failing} --out alone`, 1);
  expect(onRanks(3, `${failing} --out split`, 1).stderr).toBe(stderr.replace("alone", "split"));
  expect(files("split")).toEqual(files("alone"));

  const refused = onRanks(3, "run sod --set initial.0.p=x>0.9?-1:1 --out none", 2);
  expect(refused.stderr.match(/error: .*pressure p is -1/g)).toHaveLength(1);
  expect(existsSync(inside("none"))).toBe(false);
});

test("a rank that cannot write aborts the job with its reason", (t) => {
  const { path, inside } = place(t);
  // The second rank is in another working folder, as if on a machine that does not share the first one's disk.
  mkdirSync(inside("elsewhere"));
  const run = [builtCli(), ..."run blast-2d --set grid.cells=8 --out out --mpi".split(" ")];
  const args = [...run, ":", "-n", "1", "-wdir", inside("elsewhere"), process.execPath, ...run];
  const { status, stderr } = runOnRanks(t, 1, args, { cwd: path });
  expect(stderr).toMatch(/error: rank 1: cannot write out.blast-2d-0000-p1.vti: no such file/);
  expect(status).toBe(1);
});

test("a sweep on ranks gives the table of a single process", (t) => {
  const { json, onRanks } = place(t);
  const sweep =
    "sweep sod --set grid.cells=30 --vary eos.gamma=1:1.6:0.1 --vary scheme.method=finite-volume,finite-difference";
  const untimed = ({ points }) => points.map((point) => ({ ...point, measures: { ...point.measures, seconds: 0 } }));
  const expected = json(`${sweep} --threads 1`);
  expect(expected.failures).toBe(2);
  expect(untimed(JSON.parse(onRanks(3, `${sweep} --json`).stdout))).toEqual(untimed(expected));
});

test("a method that cannot be split says so", (t) => {
  const { stderr } = place(t).onRanks(2, "run sod --set scheme.method=finite-difference", 2);
  expect(stderr).toMatch(/finite-difference method cannot be split among MPI ranks.*use finite-volume/);
});

test("without MPI or koffi all else works, and --mpi says what to install", () => {
  const { path } = workplace();
  const run = (cli, args, env = {}) =>
    spawnSync(process.execPath, [cli, ...args.split(" ")], { cwd: path, encoding: "utf8", env });
  expect(run(builtCli(), "run sod --mpi", { HUGONIOT_MPI_LIBRARY: "libabsent.so" })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/no MPI library.*Install MPICH or Open MPI/),
  });

  cpSync(dirname(builtCli()), join(path, "dist"), { recursive: true });
  cpSync(join(dirname(builtCli()), "../package.json"), join(path, "package.json"));
  expect(readFileSync(join(path, "dist/cli-program.cjs"), "utf8")).not.toContain("koffi.node");
  expect(run("dist/cli.js", "run sod").status).toBe(0);
  expect(run("dist/cli.js", "run sod --mpi")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/npm install koffi.*apt install mpich/),
  });
});
