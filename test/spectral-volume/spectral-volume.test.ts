import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FlowError, InputError } from "../../src/index";
import { partitions, Subdivision } from "../../src/methods/spectral-volume/partition";
import { largest, largestDifference, smallest, solve } from "../support/run";

const method = "spectral-volume";
const air = { type: "ideal", gamma: 1.4 };
const water = { type: "stiffened", gamma: 4.4, pInf: 6e8 };

function tube(left, right, end, cells, scheme = {}) {
  const physics = left.material ? { materials: { air, water } } : { eos: air };
  const initial = [right, { ...left, where: "x < 0.5" }];
  return { ...physics, grid: { cells: [cells] }, initial, scheme: { method, ...scheme }, time: { end } };
}

function expectSound({ fields, before, totals, inflow }) {
  expect(smallest(fields.rho)).toBeGreaterThan(0);
  for (const name of ["mass", "energy"]) {
    const size = Math.max(before[name], totals[name]);
    expect(Math.abs(totals[name] - before[name] - inflow[name]), name).toBeLessThanOrEqual(1e-12 * size);
  }
}

test.each(Object.keys(partitions))(
  "the weights of %s reproduce a polynomial of full degree, at every order",
  (name) => {
    for (let order = 2; order <= 12; order++) {
      const cut = new Subdivision(name, order);
      const integral = (x) => (x + 0.3) ** order / order;
      const means = cut.widths.map((h, n) => (integral(cut.faces[n + 1]) - integral(cut.faces[n])) / h);
      const table = cut.interpolationTable(cut.faces);
      const pairs = Math.ceil(order / 2);
      for (let face = 0; 2 * face <= order; face++) {
        let value = 0;
        for (let n = 0; n < pairs; n++) {
          const [even, odd] = table.slice(2 * (pairs * face + n));
          value += even * (means[n] + means[order - 1 - n]) + odd * (means[n] - means[order - 1 - n]);
        }
        expect(Math.abs(value - (cut.faces[face] + 0.3) ** (order - 1))).toBeLessThan(1e-13);
      }
    }
  },
);

test.each([3, 4])("an oblique wave of shear and density converges at order %i", async (order) => {
  const wave = (phase) => ({
    rho: `1 + 0.2 * sin(2 * pi * (${phase}))`,
    u: `0.7 + 0.3 * cos(2 * pi * (${phase}))`,
    v: `0.3 - 0.3 * cos(2 * pi * (${phase}))`,
    p: 1,
  });
  const error = async (n) => {
    const flow = { eos: air, grid: { cells: [n, n] }, initial: [wave("x + y")], boundaries: "periodic" };
    const exact = { rho: wave("x + y - t").rho };
    const scheme = { method, order, limiter: "none" };
    return (await solve({ ...flow, exact, scheme, time: { end: 0.1 } })).errors.rho.L1;
  };
  expect(Math.log2((await error(8)) / (await error(16)))).toBeGreaterThan(order - 0.5);
});

describe("a moving interface keeps p and u uniform", () => {
  test.each([{}, { order: 2 }, { order: 4, formulation: "quasi-conservative", flux: "nok", eta: 0.6 }])(
    "obliquely, with %j",
    async (scheme) => {
      const stream = { u: 1, v: -0.6, p: 1 };
      const flow = {
        materials: { air, oil: { type: "stiffened", gamma: 3, pInf: 2 } },
        grid: { cells: [7, 6] },
        initial: [
          { material: "air", rho: 0.2, ...stream },
          { where: "(x - 0.45)^2 + (y - 0.5)^2 < 0.08", material: "oil", rho: 3, ...stream },
        ],
        boundaries: "periodic",
        scheme: { method, ...scheme },
        time: { end: 0.1 },
      };
      const { fields } = await solve(flow);
      for (const [name, value] of Object.entries(stream))
        expect(largestDifference(fields[name], value), name).toBeLessThan(1e-11);
    },
  );

  // For water at 1 bar, one unit of round-off is 4e-12 of the pressure.
  test("where water creeps through air", async () => {
    const [left, right] = [
      { material: "water", rho: 1000, u: 1, p: 1e5 },
      { material: "air", rho: 1.2, u: 1, p: 1e5 },
    ];
    const { fields } = await solve(
      { ...tube(left, right, 1, 15, { order: 2 }), boundaries: "periodic" },
      { steps: 1500 },
    );
    expect(largestDifference(fields.p, 1e5)).toBeLessThan(1e-10 * 1e5);
  });
});

describe("the default survives", () => {
  test.each([
    ["a vacuum opening", { rho: 1, u: -5, p: 0.4 }, { rho: 1, u: 5, p: 0.4 }, 0.06],
    ["near vacuum", { rho: 1, p: 1 }, { rho: 1e-12, p: 1e-12 }, 0.05],
    ["a hypersonic collision", { rho: 1, u: 1000, p: 1e-3 }, { rho: 1, u: -1000, p: 1e-3 }, 1e-3],
    ["a pressure ratio of 1e10", { rho: 1, p: 1e5 }, { rho: 1, p: 1e-5 }, 1e-3],
    ["water against air", { material: "water", rho: 1000, p: 1e9 }, { material: "air", rho: 1, p: 1e5 }, 1.5e-4],
  ])("%s, and converges", async (_, left, right, end) => {
    const [coarse, fine] = [await solve(tube(left, right, end, 20)), await solve(tube(left, right, end, 140))];
    expectSound(fine);
    expect(fine.errors.rho.L1).toBeLessThan(0.5 * coarse.errors.rho.L1);
  });

  test("random tubes", async () => {
    const decades = (low, high) => fc.integer({ min: 100 * low, max: 100 * high }).map((n) => 10 ** (n / 100));
    const state = fc.record({ rho: decades(-5, 3), p: decades(-5, 5), u: fc.integer({ min: -30, max: 30 }) });
    const property = fc.asyncProperty(state, state, fc.constantFrom(2, 3, 12), async (left, right, order) =>
      expectSound(await solve(tube(left, right, 1e3, 9, { order }), { steps: 30 })),
    );
    await fc.assert(property, { seed: 5, numRuns: 20 });
  });

  test("streams that part and collide across periodic sides, with the same bits on threads", async () => {
    const flow = {
      eos: air,
      grid: { cells: [65, 3] },
      initial: [{ rho: "1 + 0.5 * sin(7 * y)", u: "x < 0.5 ? -30 : 30", v: "y < 0.5 ? 20 : -20", p: 1e-3 }],
      boundaries: "periodic",
      scheme: { method, order: 2 },
      time: { end: 1 },
    };
    const [alone, shared] = [await solve(flow, { steps: 50 }), await solve(flow, { steps: 50, threads: 2 })];
    expectSound(alone);
    expect(alone.diagnostics.fallbackFaces).toBeGreaterThan(0);
    expect([shared.threads, shared.fields.p]).toEqual([2, alone.fields.p]);
  });
});

test("noise leaves through open sides at order 12, without a limiter", async () => {
  const initial = [{ rho: 1, u: 0.3, p: "1 + 1e-6 * sin(1000 * x^2)" }];
  const scheme = { method, order: 12, limiter: "none" };
  const { fields } = await solve({ eos: air, grid: { cells: [4] }, initial, scheme, time: { end: 3 } });
  expect(largestDifference(fields.p, 1)).toBeLessThan(1e-6);
});

test("a prescribed side lets a wave in", async () => {
  const wave = { rho: "1 + 0.2 * sin(2 * pi * (x - 3 * t))", u: 3, p: 1 };
  const flow = {
    eos: air,
    grid: { cells: [20] },
    initial: [{ rho: 1, u: 3, p: 1 }],
    boundaries: { x: [wave, "outflow"] },
    scheme: { method, limiter: "none" },
    time: { end: 0.5 },
  };
  const { fields, mesh } = await solve(flow);
  const exact = mesh.centres[0].map((x) => 1 + 0.2 * Math.sin(2 * Math.PI * (x - 1.5)));
  expect(largestDifference(fields.rho, exact)).toBeLessThan(2e-3);
});

test("gas falls freely under gravity", async () => {
  const flow = { eos: air, grid: { cells: [3, 2] }, gravity: [0.5, -2], boundaries: "periodic", time: { end: 0.4 } };
  const { fields } = await solve({ ...flow, initial: [{ rho: 2, p: 1 }], scheme: { method } });
  for (const [name, value] of Object.entries({ u: 0.2, v: -0.8, p: 1 }))
    expect(largestDifference(fields[name], value), name).toBeLessThan(1e-13);
});

test.each([1.4, 7.15])(
  "the nok flux damps noise in finite volumes at its default step, for gamma %s",
  async (gamma) => {
    const initial = [{ rho: 1, p: "1 + 1e-6 * sin(1000 * x^2)" }];
    const flow = { eos: { type: "stiffened", gamma, pInf: 3 }, grid: { cells: [32] }, initial, boundaries: "periodic" };
    const { fields } = await solve({ ...flow, scheme: { flux: "nok" }, time: { end: 1e3 } }, { steps: 400 });
    expect(largest(fields.p.map((p) => p - 1))).toBeLessThan(1e-6);
  },
);

test("without the fallback, a failure names its control volume", async () => {
  const scheme = { limiter: "none", fallback: false };
  const error = await solve(tube({ rho: 1, p: 1e5 }, { rho: 1, p: 1e-5 }, 1e-3, 10, scheme)).catch((error) => error);
  expect(error).toBeInstanceOf(FlowError);
  expect(Math.abs(error.position[0] - (error.cell[0] + 0.5) / 30)).toBeLessThan(0.005);
  expect(error.message).toMatch(/fallback/);
});

test.each([
  [{ grid: { cells: [4, 4, 4] } }, {}, /1D and 2D.*finite-volume/],
  [{ grid: { cells: [4], geometry: "spherical" } }, {}, /cartesian.*finite-volume/],
  [{ eos: { type: "noble-abel", gamma: 1.4, b: 0.1 } }, {}, /ideal and stiffened.*finite-volume/],
  [{ initial: [{ rho: "abs(x - 0.011) < 0.004 ? -100 : 1", p: 1 }] }, {}, /x = 0\.01.*density/],
  [{ grid: { cells: [3000, 3000] } }, { order: 12 }, /memory limit/],
  [{}, { order: 13 }, /12/],
  [{}, { formulation: "conservative" }, /use single-material/],
  [{}, { limiter: "tvd", tvbConstant: 3 }, /belongs to the limiter tvb/],
  [{}, { flux: "hll", eta: 0.5 }, /belongs to the nok flux/],
])("%j with %j is refused", async (change, scheme, message) => {
  const state = { rho: 1, p: 1 };
  const error = await solve({ ...tube(state, state, 1, 4, scheme), ...change }).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});
