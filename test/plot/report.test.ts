import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { html } from "../../src/io/markup";
import { comparisonPlot, comparisonReport, convergencePlot, convergenceReport } from "../../src/io/report";
import { runReport, tablePage } from "../../src/io/report";
import { decodeImage, fieldOn, HOSTILE, meshWith, read } from "./reading";

function runOn(cells, more = {}) {
  const mesh = meshWith(cells);
  const grid = { cells, lower: cells.map(() => 0), upper: cells.map(() => 1), geometry: "cartesian" };
  const flow = {
    name: "demo",
    model: "euler",
    grid,
    scheme: { method: "glimm" },
    time: { start: 0, end: 1 },
    output: {},
  };
  const fields = {
    rho: fieldOn(mesh, (x, y, z) => 1 + x + y + z),
    v: fieldOn(mesh, () => 0),
    dye: fieldOn(mesh, (x) => 10 ** (-12 * x)),
  };
  const summary = { steps: 3, time: 1, backend: "js", threads: 1, seconds: 0, cellUpdatesPerSecond: NaN };
  return { flow, mesh, time: 1, fields, summary, history: { columns: ["time"], rows: [] }, ...more };
}

const norms = (error) => ({ L1: error, L2: 2 * error, Linf: 3 * error });

test("the template tag escapes all but its own results", () => {
  const items = ["<", "\"'&"].map((text) => html`<i>${text}</i>`);
  expect(html`${items}${false}${undefined}${0}`.text).toBe("<i>&lt;</i><i>&quot;&#39;&amp;</i>0");
});

test.each([[[4]], [[4, 3]], [[4, 3, 2]]])("text from a case stays text on every page, with %j cells", (cells) => {
  const run = runOn(cells);
  const flow = { ...run.flow, name: HOSTILE, about: HOSTILE, source: HOSTILE, scheme: { method: HOSTILE } };
  const fields = { [HOSTILE]: run.fields.rho };
  const errors = { [HOSTILE]: norms(1) };
  const summary = { ...run.summary, errors, warnings: [HOSTILE], failure: HOSTILE, diagnostics: { [HOSTILE]: 1 } };
  const history = {
    columns: ["time", HOSTILE],
    rows: [
      [0, 1],
      [1, 2],
    ],
  };
  const runs = [
    { label: HOSTILE, mesh: run.mesh, fields, errors, steps: 1, seconds: 1 },
    { label: HOSTILE, failure: HOSTILE },
  ];
  for (const page of [
    runReport({ ...run, flow, fields, exact: fields, summary, history }),
    convergenceReport({ flow, grids: [{ cells, errors }], reference: HOSTILE }),
    comparisonReport({ flow, runs }),
    tablePage({ title: HOSTILE, caption: HOSTILE, columns: [HOSTILE], rows: [[HOSTILE]] }),
  ]) {
    expect(page).not.toMatch(/<script|(src|href)="(?!data:)/);
    expect(read(page).texts("h1")[0]).toContain(HOSTILE);
  }
});

describe("runReport", () => {
  test("titles a field by what it means in the case's model", () => {
    const run = runOn([20]);
    const fields = { rho: run.fields.rho, lorentz: run.fields.rho, "fraction.air": run.fields.rho };
    const page = read(runReport({ ...run, flow: { ...run.flow, model: "shallow-water" }, fields }));
    expect(page.texts("title")).toEqual(["Depth rho", "Lorentz factor lorentz", "Volume fraction of air"]);
  });

  test("1D: draws each field that varies, on a log axis if need be, and states the rest", () => {
    const run = runOn([20]);
    const overlays = { rho: [{ label: "gauge", x: [0.5], y: [1.4] }] };
    const page = read(runReport({ ...run, exact: { rho: run.fields.rho }, overlays }));
    expect(page.texts("title")).toEqual(["Density rho", "dye", "dye, log scale"]);
    expect(page.texts()).toEqual(expect.arrayContaining(["exact", "glimm", "gauge", "10⁻¹²"]));
    expect(page.texts("p")).toContain("Uniform: v = 0.");
    expect(parse(page.texts("pre")[0])).toEqual(run.flow);
    expect(page.texts("strong")).toEqual([]);
  });

  test("1D: a few earlier times are curves and many are a map, also on a mesh that moves", () => {
    const fields = { rho: runOn([8]).fields.rho };
    const pageWith = (count, meshAt = () => undefined) => {
      const snapshots = Array.from({ length: count }, (_, n) => ({ time: n / count, fields, mesh: meshAt(n) }));
      return read(runReport(runOn([8], { snapshots })));
    };
    expect(pageWith(2).texts()).toEqual(expect.arrayContaining(["t = 0", "t = 0.5", "t = 1"]));
    expect(decodeImage(pageWith(10).all("image")[0]).width).toBe(8);
    const { width, data } = decodeImage(pageWith(6, (n) => meshWith([8], [0.5 + n / 12])).all("image")[0]);
    // The last time fills the top row; the first does not reach the end of the bottom one.
    expect([data[4 * width - 1], data.at(-1)]).toEqual([255, 0]);
  });

  test("2D: maps, schlieren and error, each under the curves", () => {
    const run = runOn([6, 4], {
      curves: [
        [
          [0, 0],
          [1, 1],
        ],
      ],
    });
    const page = read(runReport({ ...run, exact: run.fields }));
    expect(page.texts("title")).toEqual(["Density rho", "Schlieren of rho", "dye", "Error in rho"]);
    expect(page.all("path").filter(({ stroke }) => stroke === "#fff")).toHaveLength(4);
  });

  test("3D: the three middle planes", () => {
    const page = read(runReport(runOn([5, 3, 1])));
    expect(page.texts("title").slice(0, 3)).toEqual(["z", "y", "x"].map((axis) => `Density rho at ${axis} = 0.5`));
    const planes = page.all("image").filter((_, k) => k < 6 && k % 2 === 0);
    expect(planes.map(decodeImage).map(({ width, height }) => [width, height])).toEqual([
      [5, 3],
      [5, 1],
      [3, 1],
    ]);
  });

  test.each([[[1]], [[1, 1]], [[1, 1, 1]]])("%j cells still get a figure", (cells) => {
    expect(read(runReport(runOn(cells))).texts("title")[0]).toContain("Density rho");
  });

  test("a failure and warnings get banners", () => {
    const run = runOn([4]);
    const page = read(runReport({ ...run, summary: { ...run.summary, failure: "p < 0", warnings: ["too coarse"] } }));
    expect(page.texts("strong")).toEqual(["This run failed", "Warning"]);
    expect(page.texts("p").slice(0, 2)).toEqual(["p < 0", "too coarse"]);
  });
});

describe("convergenceReport", () => {
  const studyOf = (error) => ({
    flow: runOn([10]).flow,
    grids: [10, 20, 60].map((count) => ({ cells: [count], errors: { rho: norms(error(count)) } })),
  });

  test("gives the observed order, between two reference slopes", () => {
    const study = studyOf((count) => count ** -2.5);
    expect(
      read(convergenceReport(study))
        .texts("td")
        .filter((cell) => cell === "2.50"),
    ).toHaveLength(6);
    expect(read(convergencePlot(study)).texts()).toEqual(expect.arrayContaining(["60", "order 2", "order 3"]));
  });

  test("errors of zero have no order", () => {
    expect(
      read(convergenceReport(studyOf(() => 0)))
        .texts("td")
        .slice(7, 10),
    ).toEqual(["20", "0", "–"]);
  });
});

describe("comparisonReport", () => {
  const { flow, mesh } = runOn([2, 1]);
  const finished = (label, rho) => ({ label, mesh, fields: { rho: Float64Array.from(rho) }, steps: 5, seconds: 2 });
  const failed = { label: "roe", failure: "p < 0" };

  test("a close-up is centred on the greatest difference", () => {
    const line = runOn([100]);
    const bumps = [() => 1, (x) => (Math.abs(x - 0.7) < 0.01 ? 2 : 1 + 0.1 * x)];
    const runs = bumps.map((bump, k) => ({ ...finished(`run ${k}`, fieldOn(line.mesh, bump)), mesh: line.mesh }));
    const texts = read(comparisonReport({ flow: line.flow, runs })).texts();
    const ticks = texts.slice(texts.indexOf("Where the schemes differ most in rho") + 1, texts.lastIndexOf("x"));
    expect(ticks).toEqual(["0.60", "0.65", "0.70", "0.75", "0.80"]);
  });

  test("maps share one colour scale", () => {
    const page = read(comparisonReport({ flow, runs: [finished("a", [1, 2]), finished("b", [2, 3])] }));
    const [a, , b] = page.all("image").map((image) => [...decodeImage(image).data]);
    expect(a.slice(4)).toEqual(b.slice(0, 4));
    expect(a.slice(0, 4)).not.toEqual(b.slice(0, 4));
  });

  test("schemes that failed are listed with their message, even if all did", () => {
    const runs = [{ ...finished("hll", [1, 2]), errors: { rho: norms(0.02) } }, failed];
    const page = read(comparisonReport({ flow, runs }));
    expect(page.texts("td")).toEqual(["hll", "2.000×10⁻²", "5", "2", "roe", "–", "–", "failed"]);
    expect(read(comparisonPlot({ flow, runs })).texts()).toContain("hll");
    expect(read(comparisonReport({ flow, runs: [failed] })).texts("p")).toContain("roe: p < 0");
  });
});
