import { describe, expect, test } from "vitest";
import { InputError } from "../../src/index";
import { largestDifference, smallest, solve } from "../support/run";

const eos = { type: "ideal", gamma: 5 / 3, R: 1 };

function flow(cells, initial, scheme = {}, rest = {}) {
  return { eos, grid: { cells }, initial, scheme: { method: "kinetic", ...scheme }, time: { end: 0.1 }, ...rest };
}

function tube(left, right, end, scheme, cells = 100) {
  return flow([cells], [right, { ...left, where: "x < 0.5" }], scheme, { time: { end } });
}

describe("flights that reach far beyond the ghost cells", () => {
  const time = { end: 0.8, step: 0.4 };
  const even = [{ rho: "2 + cos(pi * x)", u: "0.3 * sin(pi * x)", T: "1 + 0.2 * cos(2 * pi * x)" }];

  test.each([{ intervals: 90 }, { quadrature: "gauss" }])("see the mirror image in a wall, %j", async (scheme) => {
    for (const [far, beyond] of [
      ["wall", "periodic"],
      ["outflow", "outflow"],
    ]) {
      const half = await solve(flow([12], even, scheme, { time, boundaries: { x: ["wall", far] } }));
      const whole = await solve(
        flow([24], even, scheme, { time, boundaries: beyond, grid: { cells: [24], lower: [-1] } }),
      );
      for (const name of ["rho", "u", "p"])
        expect(largestDifference(half.fields[name], whole.fields[name].subarray(12)), name).toBeLessThan(1e-12);
    }
  });

  test.each([[[32, 3]], [[3, 32]], [[2, 2, 32]]])("damp a periodic wave as free molecules do, on %j", async (cells) => {
    const axis = "xyz"[cells.indexOf(32)];
    const initial = [{ rho: `1 + 0.1 * cos(2 * pi * ${axis})`, T: 1 }];
    const { fields } = await solve(
      flow(cells, initial, { intervals: 32 }, { boundaries: "periodic", time: { end: 0.2, step: 0.2 } }),
    );
    const amplitude = 0.1 * Math.exp(-0.5 * (2 * Math.PI * 0.2) ** 2);
    expect(Math.abs(fields.rho[0] - 1 - amplitude * Math.cos(Math.PI / 32))).toBeLessThan(3e-4);
  });

  test("bring in a prescribed state", async () => {
    const boundaries = { x: [{ rho: 3, T: 1 }, "outflow"] };
    const { fields } = await solve(
      flow([200], [{ rho: 1, T: 1 }], {}, { boundaries, time: { end: 0.2025, step: 0.2025 } }),
    );
    // A share erfc(1 / sqrt 2) / 2 of the molecules is fast enough to reach x = tau.
    expect(fields.rho[40]).toBeCloseTo(1 + 2 * 0.158655, 3);
  });
});

test.each([[[3]], [[3, 3]], [[2, 2, 2]]])("the kinetic moments of uniform gas are Euler's, on %j", async (cells) => {
  const [rho, T, u, v, w] = [1.3, 0.8, 0.7, -0.4, 0.2];
  const entropy = 1.5 * rho * Math.log(T * rho ** (-2 / 3));
  const kineticEntropy = entropy + 1.5 * (1 + Math.log(2 * Math.PI)) * rho;
  const [axis, speed] = ["xyz"[cells.length - 1], [u, v, w][cells.length - 1]];
  const expected = {
    entropy,
    kineticEntropy,
    "flux.momentumX.x": rho * (u * u + T),
    "flux.momentumZ.x": rho * u * w,
    [`flux.mass.${axis}`]: rho * speed,
    [`flux.energy.${axis}`]: rho * speed * ((u * u + v * v + w * w) / 2 + 2.5 * T),
    [`flux.entropy.${axis}`]: kineticEntropy * speed,
  };
  for (const steps of [0, 1]) {
    const { fields } = await solve(flow(cells, [{ rho, T, u, v, w }], { quadrature: "gauss", moments: true }), {
      steps,
    });
    for (const [name, value] of Object.entries(expected))
      expect(largestDifference(fields[name], value), name).toBeLessThan(1e-13);
  }
});

test("a shock makes entropy", async () => {
  const { before, totals } = await solve({ ...tube({ rho: 4, p: 4 }, { rho: 1, p: 1 }, 0.2), boundaries: "wall" });
  expect(totals.entropy).toBeGreaterThan(before.entropy + 0.01);
});

describe("the default is within 10 % of the exact density on strong waves", () => {
  test.each([
    ["a collision", { rho: 1, u: 2, p: 1 }, { rho: 1, u: -2, p: 1 }, 0.2],
    ["a collision at Mach 10", { rho: 1, u: 13, p: 1 }, { rho: 1, u: -13, p: 1 }, 0.05],
    ["a temperature ratio of 100", { rho: 1, p: 100 }, { rho: 1, p: 1 }, 0.025],
    ["an opening vacuum", { rho: 1, u: -4, p: 0.4 }, { rho: 1, u: 4, p: 0.4 }, 0.08],
  ])("%s", async (_, left, right, end) => {
    const { fields, errors, totals } = await solve(tube(left, right, end, {}, 200));
    expect(smallest(fields.p)).toBeGreaterThan(0);
    expect(errors.rho.L1).toBeLessThan(0.1 * totals.mass);
  });
});

describe("drift", () => {
  test("is warned of where the Gauss rule fails", async () => {
    const run = await solve(tube({ rho: 1, u: 2, p: 1 }, { rho: 1, u: -2, p: 1 }, 0.1, { quadrature: "gauss" }));
    expect(run.diagnostics.massDrift).toBeLessThan(-0.05);
    expect(run.warnings.join()).toMatch(/drifted.*quadrature: trapezoid/);
  });

  test("leaves out what flows through the sides", async () => {
    const initial = [{ rho: "x < 0.3 ? 2 : 1", u: 1, p: 1 }];
    const run = await solve(flow([100], initial, {}, { time: { end: 0.2 } }));
    expect(run.inflow.mass).toBeCloseTo(0.2, 4);
    expect(run.inflow.energy).toBeCloseTo(0.1, 4);
    expect(run.warnings).toEqual([]);
  });
});

describe("Monte Carlo", () => {
  const blob = [{ rho: "1 + exp(-20 * r^2)", T: 1 }];

  test("gives the same bits on any thread count", async () => {
    const run = (threads) => solve(flow([31, 23], blob, { samples: 60, seed: 3 }), { threads, steps: 3 });
    const [one, three] = [await run(1), await run(3)];
    expect(three.threads).toBe(3);
    expect(three.fields).toEqual(one.fields);
  });

  test("plain pairs keep density and velocity but not temperature, and Sobol points err less", async () => {
    const errorWith = async (sequence) => {
      let sum = 0;
      for (let seed = 0; seed < 8; seed++) {
        const { fields } = await solve(
          flow([2, 2, 2], [{ rho: 1, u: 0.5, T: 1 }], { estimator: "plain", samples: 2048, sequence, seed }),
          { steps: 1 },
        );
        expect(largestDifference(fields.rho, 1) + largestDifference(fields.u, 0.5)).toBeLessThan(1e-13);
        sum += (fields.T[0] - 1) ** 2;
      }
      return Math.sqrt(sum / 8);
    };
    // The mean of 3 x 1024 squared normal numbers has this deviation.
    const deviation = Math.sqrt(2 / 3072);
    const random = await errorWith("random");
    expect(random).toBeGreaterThan(0.4 * deviation);
    expect(random).toBeLessThan(2 * deviation);
    expect(await errorWith("sobol")).toBeLessThan(0.2 * deviation);
  });
});

test.each([
  [{ eos: { type: "ideal", gamma: 1.4 } }, /monatomic.*finite-volume/],
  [{ eos: { type: "stiffened", gamma: 5 / 3, pInf: 1 } }, /monatomic/],
  [{ grid: { cells: [8], geometry: "spherical" } }, /cartesian/],
  [{ gravity: [-1] }, /gravity/],
  [{ scheme: { method: "kinetic", quadrature: "gauss", seed: 1 } }, /belongs to the quadrature monte-carlo/],
  [{ scheme: { method: "kinetic", samples: 11 } }, /even/],
  [{ initial: [{ rho: 1, p: "x < 0.5 ? 1 : 1e-12" }] }, /coldest gas.*finite-volume/],
])("%j is refused", async (change, message) => {
  const error = await solve({ ...flow([8], [{ rho: 1, p: 1 }]), ...change }).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});
