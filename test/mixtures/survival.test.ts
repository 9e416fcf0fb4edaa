import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { riemannReferences } from "../support/riemann-reference";
import { largest, solve } from "../support/run";
import { air, expectSound, helium, tube, water } from "./materials";

async function expectToConverge(left, right, end) {
  const [coarse, fine] = [await solve(tube(left, right, end, 50)), await solve(tube(left, right, end, 400))];
  expectSound(coarse);
  expectSound(fine);
  for (const name of ["rho", "p"]) {
    const roundOff = 1e-13 * largest(fine.fields[name]);
    expect(fine.errors[name].L1, name).toBeLessThan(0.45 * coarse.errors[name].L1 + roundOff);
  }
}

describe("the default converges to the exact solution", () => {
  const twoMaterials = riemannReferences.filter(
    ({ model, left, right, speeds }) =>
      model === "euler" &&
      speeds &&
      JSON.stringify(left.eos) !== JSON.stringify(right.eos) &&
      [left, right].every(({ eos }) => ["ideal", "stiffened"].includes(eos.type)),
  );
  const side = ({ rho, u, p, eos }) => ({ rho, u, p, eos });

  test.each(twoMaterials.map((entry) => [entry.id, entry]))("%s", (_, { left, right, speeds }) =>
    expectToConverge(side(left), side(right), 0.4 / largest([speeds.leftHead, speeds.rightHead])),
  );

  const wet = (u, p) => ({ rho: 1000, u, p, eos: water });
  const dry = (u, p, rho = 1) => ({ rho, u, p, eos: air });
  test.each([
    ["water at 1e9 Pa against air", wet(0, 1e9), dry(0, 1e5), 1.5e-4],
    ["water against near vacuum", wet(0, 1e10), dry(0, 1, 1e-3), 5e-5],
    ["air at 1e9 Pa against water", dry(0, 1e9), wet(0, 1e5), 1e-5],
    ["water under tension", wet(0, -1e8), dry(0, 1e5), 2e-4],
    ["water close to tearing", wet(0, -5.5e8), dry(0, 1e5), 2e-4],
    ["a vacuum opening between them", wet(-2000, 1e5), dry(2000, 1e5), 1e-4],
    ["a collision at 6 km/s", wet(3000, 1e5), dry(-3000, 1e5), 1e-4],
  ])("%s", (_, left, right, end) => expectToConverge(left, right, end));
});

test("the default survives random tubes", async () => {
  const decades = (low, high) => fc.integer({ min: 100 * low, max: 100 * high }).map((n) => 10 ** (n / 100));
  const state = fc
    .record({
      rho: decades(-3, 3),
      aboveVacuum: decades(-3, 4),
      u: fc.integer({ min: -300, max: 300 }).map((n) => n / 10),
      gamma: fc.constantFrom(1.05, 1.4, 3, 7),
      pInf: fc.constantFrom(0, 0, 1, 1000),
    })
    .map(({ rho, u, aboveVacuum, gamma, pInf }) => ({
      rho,
      u,
      p: aboveVacuum - pInf,
      eos: { type: "stiffened", gamma, pInf },
    }));
  const property = fc.asyncProperty(
    state,
    state,
    fc.constantFrom("mc", "weno5"),
    async (left, right, reconstruction) => {
      // A stiffer material of lower gamma is past the model under tension: see the limits in docs/mixtures.md.
      fc.pre((left.eos.pInf - right.eos.pInf) * (left.eos.gamma - right.eos.gamma) >= 0);
      expectSound(await solve({ ...tube(left, right, 1e3, 40), scheme: { reconstruction } }, { steps: 25 }), 1e-11);
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 100 });
});

describe("a shock meets a curved interface", () => {
  const blob = (materials, [still, shocked, inside], grid, end, scheme = {}) => ({
    materials,
    grid: { lower: [0, 0], upper: [1, 1.5], cells: [20, 30], ...grid },
    initial: [still, { ...shocked, where: "y < 0.3" }, { ...inside, where: "x^2 + (y - 0.7)^2 < 0.09" }],
    boundaries: { x: "wall" },
    scheme,
    time: { end },
  });
  const still = { air: { material: "air", rho: 1.2, p: 1e5 }, water: { material: "water", rho: 1000, p: 1e5 } };
  const machTen = { material: "air", rho: 6.857, v: 2818, p: 1.165e7 };
  const collapse = [still.water, { material: "water", rho: 1323, v: 681, p: 1.9e9 }, still.air];

  test.each([
    ["Mach 10 on a drop", blob({ air, water }, [still.air, machTen, still.water], { geometry: "axisymmetric" }, 2e-3)],
    ["a cavity collapses", blob({ air, water }, collapse, { geometry: "axisymmetric" }, 6e-4)],
    ["the same with WENO5", blob({ air, water }, collapse, {}, 6e-4, { reconstruction: "weno5" })],
    [
      "Mach 10 on helium",
      blob({ air, helium }, [still.air, machTen, { ...still.air, material: "helium", rho: 0.17 }], {}, 4e-4),
    ],
  ])("%s", async (_, flow) => expectSound(await solve(flow), 1e-11));
});
