import { describe, expect, test } from "vitest";
import { solve } from "../support/run";
import { blob, trials } from "./subjects";

const ROUND_OFF = 1e-13;

function sizeOf({ before }) {
  return Math.max(...Object.values(before).map(Math.abs));
}

describe("totals change only by what crosses the boundary", () => {
  test.each(trials("conservation"))("%s", async (_, subject, scheme, dimension) => {
    const boundaries = Object.fromEntries(
      [
        ["x", "outflow"],
        ["y", "periodic"],
        ["z", ["wall", "outflow"]],
      ].slice(0, dimension),
    );
    const run = await solve(blob(subject, scheme, dimension, { boundaries }));
    expect(Object.keys(run.inflow).length).toBeGreaterThan(0);
    for (const [name, inflow] of Object.entries(run.inflow)) {
      expect(Math.abs(run.totals[name] - run.before[name] - inflow), name).toBeLessThanOrEqual(ROUND_OFF * sizeOf(run));
    }
  });
});

describe("walls leak nothing", () => {
  test.each(trials("walls").filter(([, subject]) => !subject.exempt.conservation))(
    "%s",
    async (_, subject, scheme, dimension) => {
      const run = await solve(blob(subject, scheme, dimension, { boundaries: "wall" }));
      const kept = ["mass", "energy"].filter((name) => name in run.inflow);
      expect(kept.length).toBeGreaterThan(0);
      for (const name of kept)
        expect(Math.abs(run.totals[name] - run.before[name]), name).toBeLessThanOrEqual(ROUND_OFF * sizeOf(run));
    },
  );

  const gas = { eos: { type: "ideal", gamma: 5 / 3 }, boundaries: "wall", time: { end: 0.6 } };
  const initial = [
    { rho: 1, p: 0.1 },
    { where: "r < 0.4", rho: 2, p: 3 },
  ];

  test.each([
    ["cylindrical", [40]],
    ["spherical", [40]],
    ["axisymmetric", [20, 15]],
  ])("in %s geometry", async (geometry, cells) => {
    const { before, totals } = await solve({ ...gas, grid: { cells, geometry }, initial });
    for (const name of ["mass", "energy"]) expect(Math.abs(totals[name] / before[name] - 1)).toBeLessThan(ROUND_OFF);
  });

  test("under gravity, where total plus potential energy holds to the order of the scheme", async () => {
    const drift = async (n) => {
      const flow = { ...gas, grid: { cells: [n, n] }, initial: [{ rho: 1, p: "2 + cos(pi * x)" }], gravity: [0, -1] };
      const energy = ({ totals, fields, mesh }) =>
        totals.energy +
        fields.rho.reduce((sum, rho, k) => sum + (rho * mesh.centres[1][Math.floor(k / n)]) / n ** 2, 0);
      const [start, end] = [await solve(flow, { steps: 0 }), await solve(flow)];
      expect(Math.abs(end.totals.mass / start.totals.mass - 1)).toBeLessThan(ROUND_OFF);
      return Math.abs(energy(end) / energy(start) - 1);
    };
    expect(await drift(64)).toBeLessThan((await drift(16)) / 8);
  });
});
