import { describe, expect, test } from "vitest";
import { InputError } from "../../src/index";
import { loadCase } from "../../src/methods/read-case";
import { solve } from "../support/run";
import { air, helium, water } from "./materials";

const gases = { air: { ...air, R: 300 }, helium: { ...helium, R: 2100 } };

function flowOf(state, materials = gases, scheme = {}) {
  return { materials, grid: { cells: [4] }, initial: [{ rho: 2, p: 1e5, ...state }], scheme, time: { end: 1 } };
}

async function firstCell(flow) {
  const { fields } = await solve(flow, { steps: 0 });
  return Object.fromEntries(Object.entries(fields).map(([name, values]) => [name, values[0]]));
}

describe("a state that mixes materials", () => {
  // One part of helium in eight by mass is half of the moles: R is 525, and 1 / (gamma - 1) the mean of 2.5 and 1.5.
  const expected = { "fraction.helium": 0.5, "massFraction.helium": 0.125, gamma: 1.5, p: 1.05e5, T: 100 };
  const states = [
    { massFraction: { air: 0.875, helium: 0.125 }, p: 1.05e5 },
    { material: "air", fraction: { helium: "4 * x" }, p: undefined, T: 100 },
  ];

  test.each(["volume-fraction", "quasi-conservative", "conservative", "energy-correction", "species-energy"])(
    "is the same by mass and by volume under %s",
    async (formulation) => {
      for (const state of states) {
        const cell = await firstCell({
          ...flowOf(state, gases, { formulation }),
          grid: { cells: [1], upper: [0.25] },
        });
        for (const [name, value] of Object.entries(expected)) expect(cell[name] / value, name).toBeCloseTo(1, 13);
      }
    },
  );

  test("needs no heat capacity if it gives both kinds of fraction", async () => {
    const state = { material: "water", fraction: { air: 0.2 }, massFraction: { air: 1e-3 }, rho: 800 };
    const run = await solve(flowOf(state, { air, water }), { steps: 0 });
    expect(run.totals["mass.air"]).toBeCloseTo(0.8, 13);
    expect(run.fields["fraction.water"][0]).toBeCloseTo(0.8, 14);
    expect(run.fields.p[0]).toBeCloseTo(1e5, 5);
  });

  test("resolves to itself", () => {
    const flow = loadCase(flowOf(states[1]));
    expect(loadCase(JSON.parse(JSON.stringify(flow)))).toEqual(flow);
  });
});

test.each([
  [flowOf({ fraction: { air: 0.5, helium: 0.4 } }), /fraction adds up to 0.9/],
  [flowOf({ material: "air", fraction: { helium: "2 * x" } }), /x = 0.625, fraction.air is -0.25/],
  [flowOf({ material: "air", fraction: { air: 0.5 } }), /air takes what the others leave/],
  [flowOf({ fraction: { air: 0.5, helim: 0.5 } }), /did you mean "helium"/],
  [flowOf({ material: "air", massFraction: { helium: 0.5 } }, { air, helium }), /cv or an R, or give both/],
  [flowOf({ material: "air", fraction: { helium: 0.5 } }, gases, { method: "ghost-fluid" }), /use finite-volume/],
  [
    flowOf({ material: "air" }, { air, helium }, { formulation: "conservative" }),
    /air needs a cv.*use volume-fraction/,
  ],
  [
    flowOf({ material: "air" }, { air, water }, { formulation: "energy-correction" }),
    /water is stiffened.*volume-fraction/,
  ],
  [
    flowOf({ material: "air" }, { air, water }, { formulation: "species-energy" }),
    /water is stiffened.*volume-fraction/,
  ],
  [flowOf({ material: "air" }, { air, water }, { flux: "osher" }), /for ideal gases; use .*hllc/],
  [flowOf({ material: "air" }, gases, { coupling: "coupled" }), /belongs to the formulation conservative/],
  [flowOf({ material: "air" }, gases, { formulation: "energy-correction", faceState: "direct" }), /godunov/],
  [
    flowOf({ material: "air" }, gases, { formulation: "quasi-conservative", flux: "hll", advection: "cell-velocity" }),
    /advection: flux/,
  ],
])("bad input %# is refused before the run", async (flow, message) => {
  const error = await solve(flow).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});
