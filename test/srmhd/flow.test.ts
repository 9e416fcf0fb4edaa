import { describe, expect, test } from "vitest";
import { seeded } from "../../bench/recovery/samples";
import { FlowError, InputError } from "../../src/index";
import { largest, largestDifference, smallest, solve } from "../support/run";

const plasma = { model: "srmhd", eos: { type: "ideal", gamma: 5 / 3 } };

function drift({ totals, before, inflow }, name) {
  return Math.abs(totals[name] - before[name] - inflow[name]) / before[name === "mass" ? "mass" : "energy"];
}

describe("a weak fast wave across the field has the speed of linear theory", () => {
  const enthalpies = [
    [{ type: "ideal", gamma: 4 / 3 }, (T) => 1 + 4 * T],
    [{ type: "mathews" }, (T) => 2.5 * T + Math.sqrt(2.25 * T * T + 1)],
    [{ type: "ryu-chattopadhyay" }, (T) => (2 * (6 * T * T + 4 * T + 1)) / (3 * T + 2)],
  ];

  test.each(enthalpies)("%j", async (eos, h) => {
    const [p, B, size] = [0.4, 1.3, 1e-6];
    const slope = (h(p + 1e-5) - h(p - 1e-5)) / 2e-5;
    const stiffness = (p * slope) / (slope - 1);
    const speed = Math.sqrt((stiffness + B * B) / (h(p) + B * B));
    const state = (phase) => {
      const wave = `${size} * sin(2 * pi * (${phase}))`;
      return {
        rho: `1 + ${wave}`,
        u: `${speed} * ${wave}`,
        p: `${p} + ${stiffness} * ${wave}`,
        By: `${B} * (1 + ${wave})`,
      };
    };
    const flow = { grid: { cells: [128] }, initial: [state("x")], exact: state(`x - ${speed} * t`), time: { end: 1 } };
    const { errors } = await solve({ ...plasma, ...flow, eos, boundaries: "periodic" });
    // A speed that is 0.1 % off gives more.
    for (const name of ["rho", "u", "p", "By"]) expect(errors[name].L1, name).toBeLessThan(2.5e-3 * size);
  });
});

test("a magnetised tube gives the same profile along any axis", async () => {
  const profiles = [];
  for (const axis of [0, 1, 2]) {
    const turned = (values) => values.map((_, n) => values[(n - axis + 3) % 3]);
    const named = (names, values) => Object.fromEntries(turned(values).map((value, n) => [names[n], value]));
    const state = (rho, p, v, B) => ({ rho, p, ...named("uvw", v), ...named(["Bx", "By", "Bz"], B) });
    const { fields } = await solve({
      ...plasma,
      grid: { cells: turned([24, 3, 2]), upper: turned([1, 0.7, 1.9]) },
      initial: [
        state(1, 1, [-0.45, -0.2, 0.2], [2, -0.7, 0.5]),
        { ...state(1.08, 0.95, [0.4, 0.3, 0.2], [2, 0.3, 0.3]), where: `${"xyz"[axis]} < 0.5` },
      ],
      time: { end: 0.2, step: 0.02 },
    });
    const stride = turned([24, 3, 2])
      .slice(0, axis)
      .reduce((a, b) => a * b, 1);
    const names = ["rho", "p", ...[0, 1, 2].flatMap((n) => ["uvw"[(n + axis) % 3], `B${"xyz"[(n + axis) % 3]}`])];
    profiles.push(names.flatMap((name) => Array.from({ length: 24 }, (_, n) => fields[name][n * stride])));
  }
  for (const profile of profiles) expect(largestDifference(profile, profiles[0])).toBeLessThan(1e-13);
});

test("colliding streams leave few ripples behind their shocks", async () => {
  // The exact pressure rises in steps to the middle and falls again, so its variation is twice its range.
  const { p } = (await solve("balsara-mhd-4", { set: ["grid.cells=400"] })).fields;
  const variation = p.reduce((sum, value, n) => sum + Math.abs(value - p[Math.max(n - 1, 0)]), 0);
  expect(variation).toBeLessThan(1.1 * 2 * (largest(p) - smallest(p)));
});

describe("div B", () => {
  test("is measured by central differences, in units of the field per cell", async () => {
    const initial = [{ rho: 1, p: 1, Bx: "0.5 * x", Bz: 100 }];
    const { diagnostics } = await solve(
      { ...plasma, grid: { cells: [9, 5, 4] }, initial, time: { end: 1 } },
      { steps: 0 },
    );
    for (const name of ["divB", "meanDivB"]) expect(diagnostics[name] / (0.5 / 9 / 100)).toBeCloseTo(1, 4);
  });

  test("of a monopole dies away, with nothing lost", async () => {
    const initial = [{ rho: 1, p: 1, Bx: "0.1 * exp(-(x^2 + y^2) / 0.02)", Bz: 1 }];
    const flow = {
      ...plasma,
      grid: { cells: [32, 32], lower: [-1, -1] },
      initial,
      boundaries: "periodic",
      time: { end: 3 },
    };
    const [start, end] = [await solve(flow, { steps: 0 }), await solve(flow)];
    expect(end.diagnostics.divB).toBeLessThan(start.diagnostics.divB / 10);
    for (const name in end.totals) expect(drift(end, name), name).toBeLessThan(1e-14);
  });

  const vortex = (n, scheme) => ({
    ...plasma,
    grid: { cells: [n, n + 6] },
    initial: [
      {
        rho: 1,
        p: 1,
        u: "-0.5 * sin(2 * pi * y)",
        v: "0.5 * sin(2 * pi * x)",
        Bx: "-sin(2 * pi * y)",
        By: "sin(4 * pi * x)",
      },
    ],
    boundaries: "periodic",
    scheme,
    time: { end: 0.8 },
  });

  test("shrinks with the cells in a shocked vortex, which is conserved", async () => {
    const [coarse, fine] = [await solve(vortex(24)), await solve(vortex(48))];
    expect(fine.diagnostics.meanDivB).toBeLessThan(0.6 * coarse.diagnostics.meanDivB);
    for (const name in fine.totals) expect(drift(fine, name), name).toBeLessThan(1e-14);
  });

  test("makes energy drift where the source acts everywhere", async () => {
    const run = await solve(vortex(24, { powell: "everywhere" }));
    expect(drift(run, "energy")).toBeGreaterThan(1e-8);
    expect(drift(run, "mass")).toBeLessThan(1e-14);
  });

  test("stops the strongest blast, loudly, where the source acts nowhere", async () => {
    const set = ["grid.cells=[24,24]", "scheme.powell=nowhere", "scheme.fallback=false"];
    await expect(solve("cai-blast", { set })).rejects.toThrow(FlowError);
  });
});

describe("walls", () => {
  test.each([{ Bx: 1 }, { By: 1 }, { Bx: 1, By: -0.5, Bz: 0.3 }])(
    "leave gas at rest in the field %j",
    async (field) => {
      const initial = [{ rho: 1, p: 0.3, ...field }];
      const { fields } = await solve({
        ...plasma,
        grid: { cells: [6, 5] },
        initial,
        boundaries: "wall",
        time: { end: 1 },
      });
      for (const name of ["u", "v", "w"]) expect(largest(fields[name])).toBe(0);
      for (const name in field) expect(largestDifference(fields[name], field[name])).toBe(0);
    },
  );

  test("along and across the field make a quarter of the blast the same as the whole", async () => {
    const whole = await solve("cai-blast", { set: ["grid.cells=[24,24]", "constants.field=0.5"] });
    const walls = ["boundaries.x=[wall,outflow]", "boundaries.y=[wall,outflow]"];
    const quarter = await solve("cai-blast", {
      set: ["grid.cells=[12,12]", "grid.lower=[0,0]", "constants.field=0.5", ...walls],
    });
    for (const name of ["rho", "u", "By"]) {
      const corner = quarter.fields[name].map(
        (_, n) => whole.fields[name][24 * (12 + Math.floor(n / 12)) + 12 + (n % 12)],
      );
      expect(largestDifference(quarter.fields[name], corner), name).toBe(0);
    }
  });
});

test.each([
  [[40], 32],
  [[14, 12], 12],
  [[7, 6, 6], 3],
])("the default survives random extreme states on %j cells", async (cells, trials) => {
  const random = seeded(cells.length);
  const decades = (low, high) => 10 ** (low + (high - low) * random());
  const vector = (size) => {
    const parts = [0, 1, 2].map(() => (random() < 0.25 ? 0 : 2 * random() - 1));
    return parts.map((part) => (size * part) / (Math.hypot(...parts) || 1));
  };
  const state = () => {
    const fourSpeed = decades(-2, 3);
    const [u, v, w] = vector(fourSpeed / Math.hypot(1, fourSpeed));
    const [Bx, By, Bz] = vector(decades(-2, 2));
    return { rho: decades(-4, 2), p: decades(-4, 4), u, v, w, Bx, By, Bz };
  };
  const gases = [plasma.eos, { type: "ideal", gamma: 2 }, { type: "mathews" }, { type: "ryu-chattopadhyay" }];
  for (let n = 0; n < trials; n++) {
    const [outer, inner] = [state(), state()];
    for (const name of ["Bx", "By", "Bz"].slice(0, cells.length)) inner[name] = outer[name];
    const initial = [outer, { ...inner, where: "r < 0.5" }];
    const run = await solve(
      { ...plasma, eos: gases[n % 4], grid: { cells }, initial, time: { end: 1e6 } },
      { steps: 25 },
    );
    expect(smallest(run.fields.p)).toBeGreaterThan(0);
    expect(largest(run.fields.lorentz)).toBeLessThan(Infinity);
    for (const name of cells.length === 1 ? ["mass", "energy"] : ["mass"]) expect(drift(run, name)).toBeLessThan(1e-12);
  }
});

test.each([
  ["the speed of light", { initial: [{ rho: 1, p: 1, u: 0.6, w: 0.8 }] }, /speed of light/],
  ["a formula that passes it", { initial: [{ rho: 1, p: 1, v: "2 * x" }] }, /x = 0\.55.*speed of light/],
  ["a negative pressure", { initial: [{ rho: 1, p: "0.5 - x", By: 3 }] }, /pressure/],
  ["a pressure lost beside the field", { initial: [{ rho: 1e-9, p: 1e-9, By: 1e6 }] }, /round-off/],
  ["sound faster than light", { eos: { type: "ideal", gamma: 3 } }, /at most 2/],
  ["a jump in Bx", { initial: [{ rho: 1, p: 1, Bx: "x < 0.5 ? 1 : 2" }] }, /same Bx everywhere/],
  ["a side without Bx", { boundaries: { x: [{ rho: 1, p: 1 }, "outflow"] } }, /same Bx everywhere/],
  ["a sphere", { grid: { cells: [10], geometry: "spherical" } }, /cartesian/],
  ["gravity", { gravity: [-1] }, /no gravity/],
  ["splitting", { grid: { cells: [10, 10] }, scheme: { splitting: "strang" } }, /div B/],
])("%s is refused", async (_, change, message) => {
  const flow = { ...plasma, grid: { cells: [10] }, initial: [{ rho: 1, p: 1, Bx: 1 }], time: { end: 0.1 }, ...change };
  const error = await solve(flow).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});
