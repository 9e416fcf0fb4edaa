// The vfroe fluxes, general Roe and the energy correction, beyond the checks of their papers.
import { expect, test } from "vitest";
import { createSolver, InputError } from "../../src/index";
import { formulationVfroe } from "../../src/methods/finite-volume/vfroe";
import { loadCase } from "../../src/methods/read-case";
import { largestDifference, solve } from "../support/run";

const air = { type: "ideal", gamma: 1.4 };
const jwl = loadCase("banks-tube").eos;

test.each(Object.keys(formulationVfroe.fluxes))(
  "%s carries both tangential velocities with the contact",
  async (flux) => {
    const initial = [
      { rho: 0.5, p: 0.4, v: -0.1, w: 0.2 },
      { where: "x < 0.5", rho: 1, p: 1, v: 0.2, w: 0.1 },
    ];
    const errors = async (cells) =>
      (await solve({ eos: air, grid: { cells }, initial, scheme: { flux }, time: { end: 0.2 } })).errors;
    const [coarse, fine] = [await errors(40), await errors(160)];
    for (const name of ["rho", "v", "w", "p"]) expect(fine[name].L1, name).toBeLessThan(0.55 * coarse[name].L1);
  },
);

test("roe holds a JWL shock at rest exactly", async () => {
  const speed = 3.0086896169548;
  const initial = [
    { rho: 1, u: -speed, p: 1 },
    { where: "x < 0.5", rho: 1.7917322236432, u: 1.3294824356288 - speed, p: 5 },
  ];
  const scheme = { flux: "roe", reconstruction: "constant" };
  const { fields } = await solve({ eos: jwl, grid: { cells: 10 }, initial, scheme, time: { end: 1 } });
  expect(largestDifference(fields.p, [5, 5, 5, 5, 5, 1, 1, 1, 1, 1])).toBeLessThan(1e-10);
});

test("the CFL number rises linearly over its share of the run", async () => {
  const scheme = { cfl: 0.8, initialCfl: 0.2, rampShare: 0.5 };
  const flow = { eos: air, grid: { cells: 10 }, initial: [{ rho: 1.4, p: 1 }], scheme, time: { start: 1, end: 2 } };
  const solver = await createSolver({ threads: 1 });
  const sim = await solver.simulate(flow);
  const times = [1];
  await sim.run({ onStep: () => times.push(sim.time) });
  await solver.dispose();
  times.slice(0, -2).forEach((time, n) => {
    expect((times[n + 1] - time) * 10).toBeCloseTo(Math.min(0.8, 0.2 + 1.2 * (time - 1)), 12);
  });
});

test.each([0, 1, 2])("the step respects the sound speed of the mean volume at a jump across axis %d", async (axis) => {
  const initial = [
    { rho: 1e-4, p: 1e-4 },
    { where: `${"xyz"[axis]} < 0.75`, rho: 1, p: 1 },
  ];
  const scheme = { flux: "vfroe-tau-u-p", cfl: 0.1, splitting: "strang" };
  const { time } = await solve(
    { eos: air, grid: { cells: [4, 4, 4] }, initial, scheme, time: { end: 1 } },
    { steps: 1 },
  );
  expect(time * 4 * Math.sqrt((1.4 * 1.0001 * 10001) / 4)).toBeCloseTo(0.1, 12);
});

test.each([{}, { flux: "rusanov" }, { flux: "pvrs" }, { splitting: "strang" }])(
  "the correction keeps a carried ball's pressure in 3D with %j, and accounts for its energy",
  async (scheme) => {
    const stream = { u: 0.5, v: -0.3, w: 0.2, p: 2 };
    const { fields, before, totals, diagnostics } = await solve(
      {
        eos: jwl,
        grid: { cells: [9, 8, 7] },
        initial: [
          { ...stream, rho: 1 },
          { ...stream, rho: 1.5, where: "r < 0.6" },
        ],
        boundaries: "periodic",
        scheme: { ...scheme, energyCorrection: "switched" },
        time: { end: 1 },
      },
      { steps: 8 },
    );
    for (const name in stream) expect(largestDifference(fields[name], stream[name]), name).toBeLessThan(1e-12);
    expect(Math.abs(diagnostics.energyAdded)).toBeGreaterThan(1e-4);
    expect(totals.energy - before.energy).toBeCloseTo(diagnostics.energyAdded, 13);
    expect(totals.mass).toBeCloseTo(before.mass, 13);
  },
);

test.each([
  [{ scheme: { energyCorrection: "always", integrator: "ssp-rk3" } }, /one-stage integrator/],
  [{ scheme: { energyCorrection: "always" }, eos: { type: "isothermal", c: 1 } }, /does not depend on its energy/],
  [{ scheme: { tracing: true, integrator: "ssp-rk2" } }, /needs the muscl-hancock/],
  [{ scheme: { flux: "vffc", faceSoundSpeed: "mean-gamma" } }, /sound speed of its own/],
  [{ scheme: { flux: "energy-relaxation", entropyFix: true } }, /no entropy fix/],
  [{ scheme: { initialCfl: 0.95 } }, /at most cfl/],
  [{ scheme: { rampShare: 0.5 } }, /needs an initialCfl/],
  [
    {
      scheme: { flux: "energy-relaxation" },
      eos: { ...air, type: "stiffened", pInf: 2 },
      initial: [{ rho: 1, p: -1 }],
    },
    /needs pressures above 0/,
  ],
])("%j is refused", (change, message) => {
  const load = () =>
    loadCase({ eos: air, grid: { cells: 4 }, initial: [{ rho: 1, p: 1 }], time: { end: 1 }, ...change });
  expect(load).toThrow(InputError);
  expect(load).toThrow(message);
});
