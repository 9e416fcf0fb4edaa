import { describe, expect, test } from "vitest";
import { Runtime } from "../../bindings";
import { asRiemannProblem, findExactSolution } from "../../src/analysis/exact";
import { resolveCase } from "../../src/methods/resolve";
import { expectWithin } from "../support/riemann-reference";

const runtime = await Runtime.open();
const eos = { type: "ideal", gamma: 1.4 };
const [high, low] = [
  { rho: 1, p: 1 },
  { rho: 0.125, p: 0.1 },
];
const box = (axes) => ({ cells: Array(axes).fill(8), lower: Array(axes).fill(0), upper: Array(axes).fill(1) });
const tube = (where, inside = high, outside = low) => [outside, { where, ...inside }];
const flowOf = (change = {}) =>
  resolveCase({ name: "tube", eos, grid: box(1), initial: tube("x < 0.5"), time: { end: 0.2 }, ...change });
const exactOf = (change = {}) => findExactSolution(runtime, flowOf(change));

// Sod's tube (Toro 2009, table 4.3, to more digits).
const SOD = { u: 0.927452620049, rhoRight: 0.265573711705, shock: 1.75215573203 };

describe("two constant states are recognised", () => {
  test.each([
    ...["x < 0.5", "0.5 > x", "x <= middle", "2*x - 1 < 0", "!(x > 1/2)", "-1 < x < 0.5", "r < 0.5"].map((w) => [
      tube(w),
    ]),
    [tube("x >= 0.5", low, high)],
    [tube("abs(x - 1) < 0.5", low, high)],
    [[...tube("x < 0.3"), { where: "x >= 0.1 + 0.2 && x < 0.5", ...high }]],
    [
      [
        { where: "x > 0.5", ...low },
        { where: "x <= 0.5", ...high },
      ],
    ],
    [[{ rho: "x < 0.5 ? 1 : 0.125", p: "max(0.1, (1 - sign(x - 0.5)) / 2)" }]],
  ])("in %j", (initial) => {
    const problem = asRiemannProblem(flowOf({ initial, constants: { middle: 0.5 } }));
    expect(problem).toMatchObject({ left: { ...high, u: 0, eos }, right: low, axis: 0, x0: 0.5 });
  });

  test.each([0, 1, 2])("along axis %d of a 3D grid, from a later start", (axis) => {
    const [normal, tangent] = ["uvw"[axis], "uvw"[(axis + 1) % 3]];
    const initial = tube(`${"xyz"[axis]} < 0.25`, { ...high, [normal]: 1, [tangent]: 3 }, { ...low, [normal]: 1 });
    const exact = exactOf({ grid: box(3), initial, time: { start: 1, end: 1.2 } });
    const at = (x, time) => exact.at([0.1, 0.1, 0.1].with(axis, x), time);
    expectWithin(at(0.5, 1.1)[normal], 1 + SOD.u, 1e-11);
    expectWithin(at(0.5, 1.1).rho, SOD.rhoRight, 1e-11);
    expect([at(0.4, 1.1)[tangent], at(0.5, 1.1)[tangent]]).toEqual([3, 0]);
    expect([at(0.24, 1).rho, at(0.26, 1).rho]).toEqual([1, 0.125]);
  });

  test("with a material on each side", () => {
    const water = { type: "stiffened", gamma: 4.4, pInf: 6e8 };
    const initial = tube("x < 0.5", { ...high, material: "water" }, { ...high, material: "air" });
    const flow = { ...flowOf(), eos: undefined, materials: { air: eos, water }, initial };
    expect(asRiemannProblem(flow)).toMatchObject({ left: { eos: water }, right: { eos } });
  });
});

test.each([
  { initial: [high] },
  { initial: tube("x < 2") },
  { initial: tube("abs(x - 0.5) < 0.25") },
  { initial: tube("x < 0.5", high, { rho: "1 + 0.01 * sin(x)", p: 1 }) },
  { initial: [...tube("x < 0.5"), { where: "x > 0.999", rho: 2, p: 1 }] },
  { grid: box(2), initial: tube("x + y < 1") },
  { grid: box(2), initial: tube("x < 0.5 && y < 0.5") },
  { grid: box(2), initial: tube("r < 0.5") },
  { grid: { ...box(1), geometry: "spherical" } },
  { gravity: [-1] },
  { boundaries: { x: "periodic" } },
  { boundaries: { x: [low, "outflow"] } },
  { boundaries: { x: [{ rho: 1, p: "1 + t" }, "outflow"] } },
  { boundaries: { x: "wall" }, initial: tube("x < 0.5", { ...high, u: 1 }) },
  { grid: box(2), boundaries: { y: "wall" }, initial: tube("x < 0.5", { ...high, v: 1 }) },
  { grid: box(2), boundaries: { y: [high, "outflow"] } },
])("%j has no exact solution", (change) => {
  expect(exactOf(change)).toBeUndefined();
});

test("the solution holds until a wave meets a closed end", () => {
  expect(exactOf().validUntil).toBeUndefined();
  expectWithin(exactOf({ boundaries: { x: "wall" } }).validUntil, 0.5 / SOD.shock, 1e-11);
  expectWithin(exactOf({ boundaries: { x: [high, "outflow"] } }).validUntil, 0.5 / Math.sqrt(1.4), 1e-14);
  for (const y of ["wall", "periodic"]) {
    expect(Object.keys(exactOf({ grid: box(2), boundaries: { y } }))).not.toContain("validUntil");
  }
  const contact = tube("x < 0.5", { rho: 2, p: 0.1 });
  expect(exactOf({ initial: contact, boundaries: { x: "wall" } }).validUntil).toBeUndefined();
});
