import { describe, expect, test } from "vitest";
import { availableBackends, Runtime } from "../../bindings";
import { createSolver, InputError } from "../../src/index";
import { solveRiemann } from "../../src/methods/riemann";
import { copper, denseVapour, formulas, lx17, steam, tnt, water } from "../support/materials";
import { expectFanToMatch, expectWithin, riemannReferences } from "../support/riemann-reference";

const runtimes = await Promise.all(availableBackends().map((backend) => Runtime.open(backend)));
const solve = (problem) => solveRiemann(runtimes[0], { solver: "general", ...problem });
const entries = riemannReferences.filter(({ model }) => model === "euler");
const air = { type: "ideal", gamma: 1.4 };

test.each(entries.map((entry) => [entry.id, entry]))("%s matches its reference by both iterations", (_, entry) => {
  for (const iteration of ["secant", "bisection"]) expectFanToMatch(solve({ ...entry, options: { iteration } }), entry);
});

test.each(["kamm-lee", "chen-2", "hu-3a", "gallouet-4-1", "gallouet-3-8"])(
  "%s has the same bits on every build",
  (id) => {
    const entry = entries.find((other) => other.id === id);
    const fans = runtimes.map((runtime) => solveRiemann(runtime, { ...entry, solver: "general" }));
    const numbers = (fan) => [fan.star, fan.speeds, fan.iterations, entry.samples.map(({ xi }) => fan.at(xi))];
    for (const fan of fans) expect(numbers(fan)).toEqual(numbers(fans[0]));
  },
);

test("a fan gives the same sample whatever was asked before, of it or of another", () => {
  const [lee, shyue] = ["kamm-lee", "kamm-shyue"].map((id) => entries.find((entry) => entry.id === id));
  const fresh = solve(shyue).at(-1.5);
  const fan = solve(shyue);
  fan.at(-0.9);
  solve({ ...lee, options: { fanSteps: 5 } }).at(0);
  expect(fan.at(-1.5)).toEqual(fresh);
  expectWithin(fan.waveCurve("left", fan.star.p), fan.star.u, 1e-11);
  expectWithin(fan.waveCurve("right", fan.star.p), fan.star.u, 1e-11);
  expect(fan.waveCurve("left", -1)).toBeNaN();
});

test("a copper plate's impact follows its line of shock speed against particle speed", () => {
  const fan = solve({ eos: copper, left: { rho: 8930, u: 2000, p: 0 }, right: { rho: 8930, p: 0 } });
  const speed = 3940 + 1.49 * 1000;
  expectWithin(fan.speeds.rightHead, speed, 1e-11 * speed);
  expectWithin(fan.star.p, 8930 * speed * 1000, 1e-11 * fan.star.p);
});

test("an isothermal collision compresses by the square of its Mach number, and a parting never empties", () => {
  const eos = { type: "isothermal", c: 2 };
  const mach = 50 + Math.sqrt(50 * 50 + 1);
  expectWithin(
    solve({ eos, left: { rho: 3, u: 200 }, right: { rho: 3, u: -200 } }).star.rhoLeft / 3 / mach ** 2,
    1,
    1e-11,
  );
  expectWithin(Math.log(solve({ eos, left: { rho: 1, u: -800 }, right: { rho: 1, u: 800 } }).star.rhoLeft), -400, 1e-9);
});

describe("vacuum", () => {
  test("Tait water that is torn apart ends at 2 c / (gamma - 1) from each side", () => {
    const fan = solve({ eos: water, left: { rho: 1000, u: -600 }, right: { rho: 1000, u: 600 } });
    expectWithin(fan.edges.right, 600 - (2 * Math.sqrt((7.15 * 3.31e8) / 1000)) / 6.15, 1e-8);
    expect(fan.at(0)).toMatchObject({ rho: 0, p: 1e5 - 3.31e8, c: 0 });
  });

  test("hot JWL products fill a given vacuum along their isentrope", () => {
    const left = { rho: 1.7, p: 10 };
    const fan = solve({ eos: tnt, left, right: { rho: 0 } });
    expect(fan.waves).toEqual(["rarefaction", "none"]);
    const state = fan.at(0.99 * fan.edges.left);
    expectWithin(state.p / formulas.jwl.isentrope(tnt, left, state.rho), 1, 1e-9);
  });

  test("cold JWL, whose isentrope reaches p = 0 at rho = 2.477, ends there at a free surface", () => {
    const fan = solve({ eos: lx17, left: { rho: 3.81, p: 2 }, right: { rho: 0 } });
    expectWithin(fan.at(fan.edges.left).rho, 2.477, 1e-3);
  });
});

describe("refusals name their cause", () => {
  const cold = { rho: 3.81, p: 2 };
  // The first tube has a composite wave, and the second an expansion shock.
  const mixed = { eos: denseVapour, left: { rho: 1.818, p: 3 }, right: { rho: 0.275, p: 0.575 } };
  const inverted = { eos: denseVapour, left: { rho: 0.879, p: 1.09 }, right: { rho: 0.562, p: 0.885 } };
  test.each([
    [mixed, /left rarefaction is non-convex/],
    [inverted, /left rarefaction is non-convex/],
    [{ eos: denseVapour, left: { rho: 0.7, p: 0.98, u: 0.03 }, right: { rho: 0.7, p: 0.98 } }, /shock.* is non-convex/],
    [
      { eos: lx17, left: { ...cold, u: -3 }, right: { ...cold, u: 3 } },
      /near rho = 1\.9[67].*rarefaction leaves the jwl/,
    ],
    [
      { eos: steam, left: { rho: 100, p: 1e5 }, right: { rho: 1, p: 1e5 } },
      /left: the state is outside the van-der-waals/,
    ],
    [{ eos: { type: "isothermal", c: 1 }, left: { rho: 1 }, right: { rho: 0 } }, /beyond the range of doubles/],
    [{ eos: air, left: { rho: 1, p: 1, u: -5 }, right: { rho: 1, p: 1, u: 5 }, options: { fanSteps: 5 } }, /fanSteps/],
    [{ eos: water, left: { rho: 1000, p: 1e7 }, right: { rho: 1000 } }, /barotropic fluid has 100000 at rho = 1000/],
  ])("%#", (problem, message) => {
    expect(() => solve(problem)).toThrow(InputError);
    expect(() => solve(problem)).toThrow(message);
  });

  test("a case with a non-convex wave still runs, and reports no errors", async () => {
    const solver = await createSolver({ threads: 1 });
    const initial = [mixed.right, { ...mixed.left, where: "x < 0.5" }];
    const sim = await solver.simulate({ eos: denseVapour, grid: { cells: [50] }, initial, time: { end: 0.1 } });
    await sim.run();
    expect([sim.time, solver.errors(sim)]).toEqual([0.1, undefined]);
  });
});
