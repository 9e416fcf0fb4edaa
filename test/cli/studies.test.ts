import { expect, test } from "vitest";
import { workplace } from "../support/cli";

test("converge finds second order on a smooth wave, against the exact solution or the finest grid", () => {
  const { json, files, hugoniot, columns } = workplace();
  const { reference, grids } = json("converge density-wave --cells 64,128,256 --out exact");
  expect(reference).toBe("the exact solution");
  expect(grids.map(({ cells }) => cells)).toEqual([[64], [128], [256]]);
  expect(grids[2].orders.rho.L1).toBeCloseTo(Math.log2(grids[1].errors.rho.L1 / grids[2].errors.rho.L1), 12);
  expect(grids[2].orders.rho.L1).toBeGreaterThan(1.9);
  expect(files("exact")).toEqual(["convergence.csv", "convergence.svg", "report.html", "summary.json"]);

  const { stdout } = hugoniot("converge density-wave --set exact=null --cells 64,128,1024 --out finest");
  expect(stdout).toContain("against the run on 1024 cells");
  expect(columns("finest/convergence.csv").L1[0] / grids[0].errors.rho.L1).toBeCloseTo(1, 1);
});

test("the default ladder ends on the case's grid, and keeps its proportions", () => {
  const { grids } = workplace().json(
    "converge isentropic-vortex --levels 2 --set grid.cells=[16,32] --set time.end=0.1",
  );
  expect(grids.map(({ cells }) => cells.join("x"))).toEqual(["8x16", "16x32"]);
});

test("converge writes what it has when a grid fails", () => {
  const { status, failure } = workplace().json("converge sod --set time.step=0.01", 1);
  expect([status, failure]).toEqual(["failed", expect.stringMatching(/^on 50 cells, .* in cell/)]);
});

test("compare takes every flux unless told otherwise", () => {
  const { json, files } = workplace();
  const { runs } = json("compare sod --set grid.cells=100");
  const error = (flux) => runs.find(({ label }) => label === `flux=${flux}`).errors.rho.L1;
  expect(error("hllc")).toBeLessThan(error("rusanov"));
  expect(error("hll")).toBeLessThan(error("rusanov"));
  expect(files("runs/sod-compare").join(" ")).toBe(
    "comparison.csv comparison.svg profiles.svg report.html summary.json",
  );
});

test("a combination that is refused is a row, and a finer run stands in for a missing exact solution", () => {
  const varied = "--vary scheme.reconstruction=minmod,weno5 --vary integrator=muscl-hancock,ssp-rk3";
  const { runs, reference } = workplace().json(`compare shu-osher --set grid.cells=60 ${varied}`);
  expect(reference).toContain("240 cells");
  expect(runs.map(({ failure, errors }) => failure === undefined && errors.rho.L1 > 0)).toEqual([
    true,
    true,
    false,
    true,
  ]);
  expect(runs[2].label).toBe("reconstruction=weno5, integrator=muscl-hancock");
});

test("schemes that fail are rows, and only all of them failing fails the command", () => {
  const schemes = "--scheme flux=rusanov,reconstruction=minmod --scheme flux=hll";
  const { stdout } = workplace().hugoniot(`compare sod --set time.step=0.01 ${schemes}`, 1);
  expect(stdout).toMatch(/flux=rusanov, reconstruction=minmod +failed: .* in cell.*\n +flux=hll +failed/);
});

test.each([
  ["compare sod --vary scheme.flux=hll,rusnaov", /did you mean "rusanov"/],
  ["converge sod --field rh", /did you mean "rho"/],
  ["converge shu-osher --cells 50,100", /three grids/],
])("%s is refused before any folder is made", (args, message) => {
  const { hugoniot, files } = workplace();
  expect(hugoniot(args, 2).stderr).toMatch(message);
  expect(files()).toEqual([]);
});
