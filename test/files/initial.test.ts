import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { initialSampler } from "../../src/case/initial";
import { createSolver, loadCase, parseCase } from "../../src/index";
import { csvColumns } from "../../src/io/csv";
import { vtkGrid } from "../../src/io/vtk";
import { methods } from "../../src/methods/registry";
import { largest, largestDifference, outcomeOf, solve } from "../support/run";
import { scratchFolder } from "../support/scratch";
import { need } from "../support/tools";

const GAS = { eos: { type: "ideal", gamma: 1.4 }, time: { end: 0.1 } };
const bytesOf = (chunks) => Buffer.concat([...chunks].map((chunk) => Buffer.from(chunk)));
const ramp = (length, factor = 1) => Float64Array.from({ length }, (_, k) => factor * (k + 1));

/** As NumPy's description of the format lays it out. */
function npy(descr, fortran, shape, values) {
  const header = `{'descr': '${descr}', 'fortran_order': ${fortran ? "True" : "False"}, 'shape': (${shape},), }\n`;
  const body = Buffer.from((descr[2] === "8" ? Float64Array : Float32Array).from(values).buffer);
  if (descr[0] === ">") body[descr[2] === "8" ? "swap64" : "swap32"]();
  return bytesOf([Buffer.from(`\x93NUMPY\x01\x00${String.fromCharCode(header.length)}\x00${header}`, "latin1"), body]);
}

test("every way that VTK writes an image gives the same fields", (t) => {
  const folder = scratchFolder();
  execFileSync(need("vtk", t), [fileURLToPath(new URL("write-vti.py", import.meta.url)), folder]);
  const grid = { cells: [8, 3], lower: [0, 1], upper: [2, 2.5] };
  const load = (file) => loadCase({ ...GAS, grid, initial: { file } });
  expect(readdirSync(folder)).toHaveLength(33);
  for (const name of readdirSync(folder)) {
    const file = readFileSync(join(folder, name));
    if (name.includes("LZ4")) expect(() => load(file)).toThrow(/compressor ZLib or None/);
    else {
      const flow = load(file);
      for (const [key, factor] of Object.entries({ rho: 1, p: 2, u: 0.25, v: -0.125 })) {
        expect(flow.data[flow.initial[0][key]].values, name).toEqual(ramp(24, factor));
      }
      expect(initialSampler(flow).pointAt([0.375, 1.75, 0, 0]), name).toMatchObject({ rho: 10, w: 0 });
      expect(() => load(file.subarray(0, file.length - 150)), name).toThrow(/truncated/);
    }
  }
});

test.each(["<f8", ">f8", "<f4", ">f4"])("an array of %s is read in either order", (descr) => {
  const grid = { cells: [4, 3, 2] };
  const zFastest = [0, 1, 2, 3].flatMap((i) => [0, 1, 2].flatMap((j) => [0, 1].map((k) => 1 + i + 4 * j + 12 * k)));
  const values = (rho) => loadCase({ ...GAS, grid, initial: { rho, p: 1 } }).data.rho_0.values;
  expect(values({ file: npy(descr, false, [2, 3, 4], ramp(24)) })).toEqual(ramp(24));
  expect(values({ file: npy(descr, true, [2, 3, 4], zFastest) })).toEqual(ramp(24));
  expect(values({ file: npy(descr, false, [4, 3, 2], zFastest), indices: "xyz" })).toEqual(ramp(24));
  expect(values({ file: npy(descr, true, [4, 3, 2], ramp(24)), indices: "xyz" })).toEqual(ramp(24));
  expect(() => values({ file: npy(descr, false, [4, 3, 2], zFastest) })).toThrow(/add indices: xyz/);
});

test.each(["simd", "scalar", "js"])("%s interpolates a bilinear field exactly, like the host", async (backend) => {
  const exact = (x, y) => 1 + 2 * x + y + 3 * x * y;
  const axes = [
    [0, 0.3, 1],
    [0, 0.1, 0.7, 1],
  ];
  const data = { d: { axes, values: axes[1].map((y) => axes[0].map((x) => exact(x, y))) } };
  const flow = { ...GAS, data, grid: { cells: [7, 5] }, initial: { rho: "d", p: 1 } };
  const run = await solve(flow, { backend, steps: 0 });
  const points = [...run.mesh.centres[1]].flatMap((y) => [...run.mesh.centres[0]].map((x) => [x, y]));
  const sampler = initialSampler(run.case);
  const expected = points.map(([x, y]) => exact(x, y));
  expect(largestDifference(run.fields.rho, expected)).toBeLessThan(4e-15);
  const hosts = points.map((point) => sampler.pointAt(point).rho);
  expect(largestDifference(run.fields.rho, hosts)).toBeLessThan(4e-15);
});

test("a repeated position is a jump, and falling rows are turned round", async () => {
  const file = Buffer.from("x,rho,p\n1,0.125,0.1\n0.5,0.125,0.1\n0.5,1,1\n0,1,1\n");
  const [given, sod] = [
    await solve({ ...GAS, time: { end: 0.2 }, grid: { cells: 40 }, initial: { file } }),
    await solve("sod", { set: ["grid.cells=40"] }),
  ];
  expect(given.fields).toEqual(sod.fields);
});

const STARTS = {
  "finite-volume": ["sod", "riemann-2d", "abgrall-helium-air", "balsara-mhd-1", "thacker-bowl"],
  "finite-difference": ["sod"],
  "spectral-volume": ["sod", "riemann-2d"],
  "ghost-fluid": ["hu-1a"],
  "front-tracking": ["cocchi-two-gas"],
  glimm: ["sod"],
  kinetic: ["dreyer-planar-edge"],
  "radial-staggered": ["kunik-bubble"],
};

test.each(Object.keys(methods).flatMap((method) => (STARTS[method] ?? ["sod"]).map((id) => [method, id])))(
  "a snapshot starts a %s run of %s",
  async (method, id) => {
    const solver = await createSolver({ threads: 1 });
    const first = await solver.simulate(id, ["grid.cells=12", `scheme.method=${method}`]);
    await first.run({ steps: 2 });
    const { mesh, fields } = outcomeOf(first);
    const file = bytesOf(mesh.cells.length > 1 ? vtkGrid(first) : csvColumns({ x: mesh.centres[0], ...fields }));
    const second = await solver.simulate({ ...first.case, initial: { file } });
    for (const name of ["rho", "u", "p"]) {
      expect(largestDifference(second.field(name), fields[name]), name).toBeLessThanOrEqual(
        1e-13 * largest(fields[name]),
      );
    }
    await second.run({ steps: 1 });
    const resumed = await solver.resume(second.checkpoint());
    for (const simulation of [second, resumed]) await simulation.run({ steps: 2 });
    expect(resumed.field("rho")).toEqual(second.field("rho"));
    await solver.dispose();
  },
);

test.each([
  [{ file: Buffer.from("x,rho,p\n0,1,1\n0.01,1,-2\n0.02,1,1\n1,1,1") }, /:3: the pressure p is -2/],
  [{ file: Buffer.from("x,rho,p\n0,1,1\n0.1,1,2") }, /goes from x = 0 to 0.1, but the grid from 0 to 1/],
  [{ file: Buffer.from("x,rho,p\n0,1,1\n0.7,1,2\n0.6,1,1\n1,1,1") }, /:4: x = 0.6 follows 0.7/],
  [{ file: Buffer.from("x,rho,speed,p\n0,1,1,1\n1,1,1,2") }, /has no u, but has speed/],
  [{ file: "a.csv" }, /give the bytes of a.csv/],
  [{ rho: [1, 1, -1, 1], p: 1 }, /at x = 0.625, the density rho is -1/],
  [{ rho: [1, NaN, 1, 1], p: 1 }, /is NaN at x = 0.375/],
  [{ rho: { file: npy("<f8", false, [2, 4], ramp(8)) }, p: 1 }, /varies along y, but the grid is 1D/],
  [{ rho: { file: npy("<f8", false, [9], ramp(8)) }, p: 1 }, /truncated/],
  [{ rho: { file: npy("<f8", false, [1e5, 1e5], []) }, p: 1 }, /at most 67108864/],
  [{ rho: { file: npy("<c8", false, [1], [1]) }, p: 1 }, /type <c8/],
])("bad data are refused with their place (%#)", async (initial, message) => {
  await expect(solve({ ...GAS, grid: { cells: 4 }, initial })).rejects.toThrow(message);
});

test("a bottom from an array holds a lake at rest", async () => {
  const parameters = { bottom: [0, 0.1, 0.5, 0.2, 0] };
  const run = await solve({
    model: "shallow-water",
    parameters,
    grid: { cells: 5 },
    initial: { level: 1 },
    time: GAS.time,
  });
  expect(largestDifference(run.fields.rho, [1, 0.9, 0.5, 0.8, 1])).toBeLessThan(1e-15);
});

test("an ideal gas's table, in any order of rows, solves Sod's problem like the gas", async () => {
  const rows = [20, 0.01, 1].flatMap((p) => [0.05, 10, 1].map((rho) => `${p};${(2.5 * p) / rho};${rho}`));
  const load = (lines) =>
    parseCase(
      "{ eos: { type: tabulated, file: gas.csv }, grid: { cells: 4 }, initial: { rho: 1, p: 1 }, time: { end: 1 } }",
      {
        files: { "gas.csv": Buffer.from(["P;E;Rho", ...lines].join("\n")) },
      },
    );
  const solver = await createSolver();
  const { eos } = load(rows);
  const { star } = solver.riemann({ left: { eos, rho: 1, u: 0, p: 1 }, right: { eos, rho: 0.125, u: 0, p: 0.1 } });
  // Toro (2009), table 4.3.
  expect(star.p).toBeCloseTo(0.30313, 5);
  expect(() => load(rows.slice(1))).toThrow(/no row for rho = 0.05, p = 20/);
  expect(() => load([...rows, rows[0]])).toThrow(/gas.csv:11: .* already at gas.csv:2/);
});
