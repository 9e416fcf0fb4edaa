import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { builtCli, workplace } from "../support/cli";
import { runOnRanks } from "../support/mpi";

const CASE = `
eos: { type: tabulated, file: gas.csv }
grid: { cells: 40 }
initial: { file: start.csv }
time: { end: 0.2 }
output:
  every: 0.1
  npy: true
  probes: { left: 0, gauge: 0.61 }
  measured: [rig.csv, { file: gauge.csv, probe: gauge, label: transducer }]
`;

function withCase() {
  const place = workplace();
  mkdirSync(join(place.path, "in"));
  place.write("in/tube.yaml", CASE);
  place.write("in/gas.csv", "rho,p,e\n0.05,0.01,0.5\n0.05,20,1000\n10,0.01,0.0025\n10,20,5\n");
  place.write("in/start.csv", "x,rho,p\n0,1,1\n0.5,1,1\n0.5,0.125,0.1\n1,0.125,0.1\n");
  place.write("in/rig.csv", "x,Density,u\n0.2,1,\n0.6,0.43,0.93\n");
  place.write("in/gauge.csv", "t (s),p\n0,0.1\n0.1,0.3\n");
  return place;
}

test("a run from files writes probes and arrays, and resumes without its files", () => {
  const place = withCase();
  const summary = place.json("run in/tube.yaml --out whole");
  expect(summary.case.data.rho_0).toMatchObject({ file: expect.stringMatching(/start.csv$/), field: "rho" });
  expect(JSON.stringify(summary.case)).not.toMatch(/"(values|points|e)"/);
  expect(place.read("whole/report.html")).toMatch(/>rig<[^]*Probes[^]*>transducer</);

  const [probes, last] = [place.columns("whole/probes.csv"), place.columns("whole/tube-0002.csv")];
  expect(probes.time).toHaveLength(summary.steps + 1);
  expect(probes["gauge.p"].at(-1)).toBe(last.p[24]);
  // The star pressure of Sod's problem; Toro (2009), table 4.3.
  expect(probes["gauge.p"].at(-1)).toBeCloseTo(0.30313, 2);
  const array = readFileSync(join(place.path, "whole/tube-0002-rho.npy"));
  expect(array.toString("latin1", 10, 128)).toMatch(
    /^\{'descr': '<f8', 'fortran_order': False, 'shape': \(40,\), \} +\n$/,
  );
  expect(last.rho.map((_, k) => array.readDoubleLE(128 + 8 * k))).toEqual(last.rho);

  place.write("again.json", JSON.stringify(summary.case));
  place.hugoniot("run again.json --out halves --set time.end=0.1");
  rmSync(join(place.path, "in"), { recursive: true });
  place.hugoniot("resume halves --set time.end=0.2");
  expect(place.files("halves")).toEqual(place.files("whole"));
  expect(place.read("halves/probes.csv")).toBe(place.read("whole/probes.csv"));
  expect(place.read("halves/report.html")).toContain(">transducer<");
});

test("ranks record the probes of one process", (t) => {
  const place = withCase();
  const args = [builtCli(), ..."run in/tube.yaml --out two --mpi".split(" ")];
  const { status, stderr } = runOnRanks(t, 2, args, { cwd: place.path });
  expect(status, stderr).toBe(0);
  place.hugoniot("run in/tube.yaml --out one");
  expect(place.read("two/probes.csv")).toBe(place.read("one/probes.csv"));
  expect(place.files("two")).toContain("tube-0002-rho-p1.npy");
});
