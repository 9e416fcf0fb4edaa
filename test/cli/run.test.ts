import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { expect, test } from "vitest";
import { builtCli, workplace } from "../support/cli";
import { readVtk } from "../support/vtk";

const TUBE = `eos: { type: ideal, gamma: 1.4 }
grid: { cells: [40] }
initial:
  - { rho: 0.125, p: 0.1 }
  - { where: "x < 0.5", rho: 1, p: 1 }
time: { end: 0.1 }
`;

test("a run prints its error and speed, and a second run takes a new folder", () => {
  const { hugoniot, files, read, columns } = workplace();
  const { stdout, stderr } = hugoniot("run sod");
  expect(stderr).toBe("");
  expect(stdout).toMatch(/cell updates per second[^]*L1[^]*rho +\d\.\d+e-3[^]*runs.sod.report\.html/);
  expect(files("runs/sod")).toEqual([
    "checkpoint.bin",
    "history.csv",
    "report.html",
    "sod-0000.csv",
    "sod-0001.csv",
    "summary.json",
  ]);

  const printed = hugoniot("run sod --json --backend scalar --threads 1").stdout;
  expect(printed).toBe(read("runs/sod-2/summary.json"));
  expect(read("runs/sod-2/sod-0001.csv")).toBe(read("runs/sod/sod-0001.csv"));
  const summary = JSON.parse(printed);
  expect(summary).toMatchObject({
    status: "finished",
    case: { name: "sod" },
    time: 0.2,
    backend: "scalar",
    threads: 1,
  });
  expect(summary).toMatchObject({ fallbacks: { fallbackFaces: 0 }, warnings: [] });
  expect(summary.cellUpdatesPerSecond).toBeCloseTo((400 * summary.steps) / summary.seconds);
  expect(summary.errors.rho.L1).toBeLessThan(1.42e-3);
  // The pressures at the two ends push with 1 - 0.1 for a time of 0.2. That is inflow, not drift.
  expect(summary.totals.momentumX).toBeCloseTo(0.18, 12);
  for (const name of ["mass", "momentumX", "energy"]) expect(summary.drift[name]).toBeCloseTo(0, 12);

  const { step, time, mass } = columns("runs/sod/history.csv");
  expect([...step.slice(0, 3), step.at(-1), time.at(-1)]).toEqual([0, 10, 20, summary.steps, 0.2]);
  for (const value of mass) expect(value).toBeCloseTo(0.5625, 12);
  const { x, p } = columns("runs/sod/sod-0001.csv");
  expect(x[0]).toBe(0.00125);
  expect(p[300]).toBeCloseTo(0.30313, 3);
});

test("the work of gravity is not drift", () => {
  const { drift } = workplace().json("run sod --set gravity=[-1] --set grid.cells=40");
  expect(drift).toEqual({ mass: expect.closeTo(0, 12) });
});

test("snapshots land on the times asked for, and VTK reads them", (context) => {
  const { json, write, path, columns } = workplace();
  write("box.yaml", TUBE.replace("[40]", "[5, 3, 2], lower: [-1, 2, 0], upper: [1.5, 2.75, 4]"));
  const { snapshots } = json("run box.yaml --out out --set output.every=0.03 --set output.times=[0.05]");
  const times = [0, 0.03, 0.05, 0.06, 0.09, 0.1];
  const series = times.map((time, k) => ({ time, file: `box-000${k}.vti` }));
  expect(snapshots).toMatchObject(series);
  expect(columns("out/history.csv").time).toEqual(expect.arrayContaining(times));

  const [collection, first, last] = readVtk(
    context,
    ...["box.pvd", "box-0000.vti", "box-0005.vti"].map((file) => join(path, "out", file)),
  );
  expect(collection).toEqual(series);
  expect(first).toMatchObject({ time: 0, points: [6, 4, 3], origin: [-1, 2, 0], spacing: [0.5, 0.25, 2] });
  expect(first.cells.rho).toEqual(Array(6).fill([1, 1, 1, 0.125, 0.125]).flat());
  expect(last.time).toBe(0.1);
});

test("a run that fails says where, keeps its last good state and writes no NaN", () => {
  const { hugoniot, write, read, files, columns } = workplace();
  write("tube.yaml", TUBE);
  const { stdout, stderr } = hugoniot("run tube.yaml --out out --json --set time.step=0.018 --set time.end=1", 1);
  expect(stderr).toMatch(/in cell \(\d+\) at x = [\d.]+, t = [^]*last good state/);
  const { status, failure, time, snapshots } = JSON.parse(stdout);
  expect(status).toBe("failed");
  expect(stderr).toContain(failure.message);
  expect(time).toBeGreaterThan(0);
  expect(snapshots.at(-1).time).toBe(time);
  const { rho, p } = columns(`out/${snapshots.at(-1).file}`);
  expect(Math.min(...rho, ...p)).toBeGreaterThan(0);
  expect(read("out/report.html")).toContain("last good state");
  for (const file of files("out")) expect(read(`out/${file}`)).not.toMatch(/\bNaN\b|\bInfinity\b|\bnull\b/);
});

test.each([
  ["run typo.yaml", /typo\.yaml:7: .*"hlllc".*did you mean "hllc"/],
  ["run negative.yaml", /negative\.yaml:5: .*pressure/],
  ["run tube.yaml --set grid.cells=[3000,3000,3000]", /GiB/],
  ["run tube.yaml --set time.edn=1", /did you mean "end"/],
  ["run sodd", /did you mean "sod"/],
  ["run absent.yaml", /absent\.yaml: no such file/],
  ["run sod --threads 0", /whole number/],
  ["run sod --out tube.yaml/results", /cannot write to .*not a directory/],
  ["rnu sod", /Did you mean run/],
])("%s is refused before any folder is made", (args, message) => {
  const { hugoniot, write, files } = workplace();
  write("tube.yaml", TUBE);
  write("typo.yaml", `${TUBE}scheme: { flux: hlllc }\n`);
  write("negative.yaml", TUBE.replace("p: 1 ", "p: -1 "));
  expect(hugoniot(args, 2)).toEqual({ stdout: "", stderr: expect.stringMatching(message) });
  expect(files()).toEqual(["negative.yaml", "tube.yaml", "typo.yaml"]);
});

test("nothing is overwritten without --force, which deletes only our own files", () => {
  const { hugoniot, write, read, files } = workplace();
  write("tube.yaml", TUBE);
  write("report.html", "mine");
  expect(hugoniot("run tube.yaml --out .", 2).stderr).toMatch(/report\.html.*--force/);
  expect(read("report.html")).toBe("mine");

  hugoniot("run tube.yaml --out out --set output.every=0.02");
  write("out/notes.txt", "mine");
  write("out/tube-0099.csv", "mine");
  const before = read("out/summary.json");
  hugoniot("run tube.yaml --out out", 2);
  hugoniot("run tube.yaml --out out --force --set eos.gamma=0", 2);
  expect(read("out/summary.json")).toBe(before);
  hugoniot("run tube.yaml --out out --force");
  expect(files("out").join(" ")).toBe(
    "checkpoint.bin history.csv notes.txt report.html summary.json tube-0000.csv tube-0001.csv tube-0099.csv",
  );
});

test("a case's name stays inside its folder and stays text, from a UTF-16 file", () => {
  const { hugoniot, write, read, files } = workplace();
  write("odd.yaml", Buffer.from(`\ufeffname: "../<b>Stoß 1"\n${TUBE}`, "utf16le"));
  hugoniot("run odd.yaml");
  expect(files("runs/b-Stoß-1")).toContain("b-Stoß-1-0001.csv");
  expect(read("runs/b-Stoß-1/report.html")).toContain("../&lt;b&gt;Stoß 1");
});

test("a closed pipe is no error", async () => {
  const child = spawn(process.execPath, [builtCli(), "list"]);
  child.stdout.destroy();
  const [complaints, [status]] = await Promise.all([child.stderr.toArray(), once(child, "exit")]);
  expect([complaints.join(""), status]).toEqual(["", 0]);
});

test("a terminal gets a progress bar on stderr", () => {
  const { path, write } = workplace();
  write("terminal.cjs", "Object.assign(process.stderr, { isTTY: true, columns: 100 });");
  const args = ["-r", "./terminal.cjs", builtCli(), "run", "sod", "--json"];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: path, encoding: "utf8" });
  expect(stderr).toMatch(/100% +0 s left +t = 0\.2 /);
  expect(JSON.parse(stdout).time).toBe(0.2);
});
