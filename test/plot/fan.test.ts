import { afterAll, expect, test } from "vitest";
import { createSolver } from "../../src/index";
import { sampleFan, waveCurveDiagram, waveDiagram } from "../../src/io/plot";
import { PALETTE } from "../../src/io/plot/line-plot";
import { riemannReport } from "../../src/io/report";
import { read, runsOf } from "./reading";

const solver = await createSolver({ threads: 1 });
afterAll(() => solver.dispose());

const fanOf = (left, right) => solver.riemann({ left, right, eos: { type: "ideal", gamma: 1.4 } });
const gas = { rho: 1, p: 1 };
const water = { rho: 1000, p: 1e5, eos: { type: "stiffened", gamma: 4.4, pInf: 6e8 } };
const sod = fanOf(gas, { rho: 0.125, p: 0.1 });

test("the page of Sod's problem has the star state of Toro's table 4.3", () => {
  const cells = read(riemannReport({ fan: sod })).texts("td");
  const row = (label) =>
    cells
      .slice(cells.indexOf(label) + 1)
      .slice(0, 3)
      .map((cell) => Number(cell).toFixed(5));
  expect(row("star left")).toEqual(["0.42632", "0.92745", "0.30313"]);
  expect(row("star right")).toEqual(["0.26557", "0.92745", "0.30313"]);
});

test("a sampled shock is sharp however few the samples", () => {
  const { xi, fields } = sampleFan(sod, [-2, 2], 4);
  const ahead = fields.rho.indexOf(0.125);
  expect(fields.rho[ahead - 1]).toBeCloseTo(0.26557, 5);
  expect(xi[ahead] - xi[ahead - 1]).toBeLessThan(1e-6);
});

test("the wave curves cross at the marker of the star state", () => {
  const paths = read(waveCurveDiagram(sod)).all("path");
  const [x, y] = paths
    .find(({ fill }) => fill === PALETTE[2])
    .transform.match(/[\d.]+/g)
    .map(Number);
  for (const colour of PALETTE.slice(0, 2)) {
    const points = paths
      .filter(({ stroke }) => stroke === colour)
      .flatMap(runsOf)
      .flat();
    expect(Math.min(...points.map(([a, b]) => Math.hypot(a - x, b - y)))).toBeLessThan(2);
  }
});

test.each([
  ["two shocks", { ...gas, u: 9 }, { ...gas, u: -9 }, ["shock", "contact"]],
  ["a vacuum between", { ...gas, u: -9 }, { ...gas, u: 9 }, ["vacuum", "rarefaction"]],
  ["a vacuum on the left", { rho: 0 }, gas, ["vacuum", "rarefaction"]],
  ["a vacuum on the right", gas, { rho: 0 }, ["vacuum", "rarefaction"]],
  ["equal states", gas, gas, ["rarefaction", "contact"]],
  ["a strong blast", { rho: 1, p: 1e10 }, gas, ["rarefaction", "shock", "contact"]],
  ["water in tension", { ...water, u: -100 }, { ...water, u: 100 }, ["rarefaction", "contact"]],
])("%s: the page is whole and names the waves", (_, left, right, words) => {
  const fan = fanOf(left, right);
  expect(read(riemannReport({ fan })).all("figure").length).toBeGreaterThanOrEqual(3);
  expect(
    read(waveDiagram(fan))
      .texts()
      .filter((text) => /^[a-z]{2,}$/.test(text)),
  ).toEqual(words);
});
