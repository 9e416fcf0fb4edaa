import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { conform } from "../../src/case/conform";
import { InputError } from "../../src/case/errors";
import { initialSampler } from "../../src/case/initial";
import { checkRegionPoint, resolveEos } from "../../src/methods/check-state";
import { loadCase } from "../../src/methods/read-case";
import { resolveCase } from "../../src/methods/resolve";
import { refusal, tube } from "./sample";

const gas = { rho: 1, p: 1 };
const water = { type: "stiffened", gamma: 4.4, pInf: 6e8 };
const resolved = (changes) => resolveCase({ ...tube, ...changes });

describe("what may be left out or spelt otherwise", () => {
  test("defaults are filled in", () => {
    expect(resolveCase(tube)).toMatchObject({
      name: "case",
      model: "euler",
      grid: { cells: [40], lower: [0], upper: [1], geometry: "cartesian" },
      boundaries: { x: ["outflow", "outflow"] },
      scheme: { method: "finite-volume" },
      time: { start: 0, end: 0.2 },
    });
  });

  test("spelling does not change the case, and the input is left alone", () => {
    const typed = {
      Model: "EULER",
      eos: { Type: "Ideal", GAMMA: "7/5" },
      grid: { cells: "4e1", lower: " 0 ", upper: "1.0D+00", geometry: null },
      initial: [
        { Rho: "1/8", P: "0.1" },
        { where: "x < 0.5", rho: "1", p: 1 },
      ],
      boundaries: "Outflow",
      scheme: "Finite_Volume",
      time: { end: "2e-1" },
      output: null,
    };
    const before = structuredClone(typed);
    expect(resolveCase(typed)).toEqual(resolveCase(tube));
    expect(typed).toEqual(before);
  });

  test("constants serve wherever a number is wanted", () => {
    const flow = resolved({ constants: { a: "pi", b: "2 * a" }, time: { start: "-a", end: "b" }, gravity: "-b" });
    expect(flow.time).toEqual({ start: -Math.PI, end: 2 * Math.PI });
    expect(flow.gravity).toEqual([-2 * Math.PI]);
  });

  test("formulas in dx follow the grid of a resolved case", () => {
    const finer = loadCase(resolved({ initial: { rho: "1 / dx", p: 1 } }), ["grid.cells=128"]);
    expect(initialSampler(finer).pointAt([0.5, 0, 0, 0]).rho).toBe(128);
  });

  test("a lone cell count gives square cells, and a lone bound serves every axis", () => {
    expect(resolved({ grid: { cells: 40, upper: [4, 1] } }).grid).toMatchObject({ cells: [40, 10], lower: [0, 0] });
    expect(resolved({ grid: { cells: [4, 6], lower: -1 } }).grid.lower).toEqual([-1, -1]);
  });

  test("boundaries have four forms, and r = 0 is a wall", () => {
    const sides = (boundaries, grid = {}) => resolved({ grid: { cells: [4, 4], ...grid }, boundaries }).boundaries;
    expect(sides("wall")).toEqual({ x: ["wall", "wall"], y: ["wall", "wall"] });
    expect(sides({ y: ["wall", gas] })).toEqual({ x: ["outflow", "outflow"], y: ["wall", gas] });
    expect(sides(gas).y).toEqual([gas, gas]);
    expect(sides(undefined, { geometry: "axisymmetric" }).x).toEqual(["wall", "outflow"]);
    expect(sides(undefined, { geometry: "axisymmetric", lower: 0.5 }).x).toEqual(["outflow", "outflow"]);
  });

  test("any zod schema gets the same forgiveness", () => {
    const schema = z.object({
      order: z.literal([3, 5]),
      split: z.boolean(),
      width: z.union([z.enum(["auto"]), z.number().positive()]),
      pairs: z.array(z.tuple([z.number(), z.number()])),
      weights: z.record(z.string(), z.number()).default({}),
    });
    const typed = { Order: "5", split: "Yes", width: "k / 2", pairs: [["1e1", "k"]], weights: { A: "1/4" } };
    const meant = { order: 5, split: true, width: 1.5, pairs: [[10, 3]], weights: { A: 0.25 } };
    expect(conform(schema, typed, [], { k: 3 })).toEqual(meant);
    expect(conform(schema, { ...meant, width: "AUTO" }, []).width).toBe("auto");
    expect(refusal(() => conform(schema, { ...meant, width: -1 }, [])).message).toBe(
      "width is -1, but must be above 0",
    );
  });
});

describe("input is checked first", () => {
  const mixture = { eos: undefined, materials: { air: tube.eos, water } };
  test.each([
    [{ boundarys: "wall" }, "boundarys", 'did you mean "boundaries"'],
    [{ model: "eular" }, "model", 'did you mean "euler"'],
    [{ eos: undefined }, "eos", "is missing"],
    [{ eos: { type: "idael", gamma: 1.4 } }, "eos.type", 'did you mean "ideal"'],
    [{ eos: { tpye: "ideal", gamma: 1.4 } }, "eos.tpye", 'did you mean "type"'],
    [{ eos: { type: "ideal", gama: 1.4 } }, "eos.gama", 'did you mean "gamma"'],
    [{ eos: "ideal" }, "eos.gamma", "gamma (ratio of specific heats) is missing"],
    [{ eos: { type: "ideal", gamma: 1 } }, "eos.gamma", "gamma is 1, but must be above 1"],
    [{ eos: { type: "ideal", gamma: "1,4" } }, "eos.gamma", "decimals with a point"],
    [{ eos: { type: "ideal", gamma: [1.4] } }, "eos.gamma", "must be a number"],
    [{ eos: { type: "ideal", gamma: 1.4, Gamma: 2 } }, "eos.Gamma", "twice"],
    [{ materials: { water } }, "materials", "keep one"],
    [mixture, "initial.0.material", "air, water"],
    [{ ...mixture, initial: [{ ...gas, material: "watr" }] }, "initial.0.material", 'did you mean "water"'],
    [{ initial: [{ ...gas, material: "air" }] }, "initial.0.material", "no materials"],
    [{ constants: { a: "b", b: 1 } }, "constants.a", '"b"'],
    [{ constants: { t: 1 } }, "constants.t", "coordinate"],
    [{ grid: undefined }, "grid.cells", "missing"],
    [{ grid: { cells: [0] } }, "grid.cells.0", "at least 1"],
    [{ grid: { cells: [2.5] } }, "grid.cells.0", "whole number"],
    [{ grid: { cells: [2, 2, 2, 2] } }, "grid.cells", "at most 3"],
    [{ grid: { cells: [1e5, 1e5, 1e5] } }, "grid.cells", "too many"],
    [{ grid: { cells: [4, 4], lower: [0] } }, "grid.lower", "2D"],
    [{ grid: { cells: [4], lower: [1] } }, "grid.upper.0", "above lower"],
    [{ grid: { cells: [4], upper: [Infinity] } }, "grid.upper.0", "finite"],
    [{ grid: { cells: [400], lower: 1e15, upper: 1e15 + 1 } }, "grid.upper.0", "told apart"],
    [{ grid: { cells: [4, 4], geometry: "spherical" } }, "grid.geometry", "axisymmetric is 2D"],
    [{ grid: { cells: [4], geometry: "axisymmetric" } }, "grid.geometry", "is 2D"],
    [{ grid: { cells: [4], lower: -1, geometry: "cylindrical" } }, "grid.lower.0", "radius"],
    [{ grid: { cells: [4], geometry: "spherical" }, boundaries: { x: "periodic" } }, "boundaries.x", "radius"],
    [{ grid: { cells: [4], geometry: "spherical" }, boundaries: { x: [gas, "wall"] } }, "boundaries.x.0", "r = 0"],
    [{ gravity: [0, -1] }, "gravity", "1D"],
    [{ initial: [] }, "initial", "1 to 1000"],
    [{ initial: [{ p: 1 }] }, "initial.0.rho", "missing"],
    [{ initial: [{ ...gas, roh: 1 }] }, "initial.0.roh", 'did you mean "rho"'],
    [{ initial: [gas, { rho: 1, p: "1 - 2" }] }, "initial.1.p", "is -1, but must be above 0"],
    [{ initial: [{ ...gas, u: NaN }] }, "initial.0.u", "finite"],
    [{ initial: [{ ...gas, u: "1/0" }] }, "initial.0.u", /finite|zero/],
    [{ initial: [{ ...gas, u: "sin(x" }] }, "initial.0.u", "formula"],
    [{ initial: [{ ...gas, where: "t < 1" }] }, "initial.0.where", "boundary"],
    [{ boundaries: { x: "wal" } }, "boundaries.x", 'did you mean "wall"'],
    [{ boundaries: { x: ["periodic", "wall"] } }, "boundaries.x", "both"],
    [{ boundaries: { y: "wall" } }, "boundaries.y", "no y axis"],
    [{ boundaries: { x: ["wall", { rho: 0, p: 1 }] } }, "boundaries.x.1.rho", "above 0"],
    [{ boundaries: { x: { ...gas, otherwise: "wall" } } }, "boundaries.x.otherwise", "where"],
    [{ scheme: { method: "finite-volum" } }, "scheme.method", 'did you mean "finite-volume"'],
    [{ scheme: { flux: "hlcc" } }, "scheme.flux", 'did you mean "hllc"'],
    [{ scheme: { clf: 0.5 } }, "scheme.clf", 'did you mean "cfl"'],
    [{ time: { end: 0 } }, "time.end", "after start"],
    [{ time: { end: 1, step: 0 } }, "time.step", "above 0"],
    [{ output: { times: [0.1, 0.3] } }, "output.times.1", "outside the run"],
    [{ output: { every: 1e-9 } }, "output.every", "snapshots"],
    [{ exact: { type: "sedow" } }, "exact.type", 'did you mean "sedov"'],
    [{ exact: { rho: "1 +" } }, "exact.rho", "formula"],
  ])("%j", (changes, path, words) => {
    const error = refusal(() => resolved(changes));
    expect(error.path.join(".")).toBe(path);
    expect(error.message).toMatch(words);
  });

  test("an EOS must suit the model, and may allow tension", () => {
    expect(refusal(() => resolveEos(water, "other", ["left", "eos"])).path).toEqual(["left", "eos", "type"]);
    expect(resolved({ eos: water, initial: { rho: 1000, p: -1e5 } }).initial[0].p).toBe(-1e5);
  });

  test("any value anywhere is refused with an InputError, or gives a case that resolves to itself", () => {
    const places = ["name", "model", "constants", "constants.a", "eos", "eos.type", "eos.gamma", "materials", "gravity"]
      .concat([
        "grid",
        "grid.cells",
        "grid.upper",
        "initial",
        "initial.0",
        "initial.1.where",
        "initial.0.u",
        "parameters",
      ])
      .concat(["boundaries", "boundaries.x", "scheme", "scheme.cfl", "time", "time.start", "output.times", "exact"]);
    const words = fc.constantFrom(
      "constructor",
      "__proto__",
      "wall",
      "x",
      "-1/4",
      "",
      2,
      -0,
      NaN,
      [],
      [[]],
      [null],
      {},
    );
    const property = fc.property(
      fc.constantFrom(...places),
      fc.oneof(fc.jsonValue({ maxDepth: 2 }), words),
      (place, value) => {
        const input = structuredClone(tube);
        const steps = place.split(".");
        steps.slice(0, -1).reduce((node, step) => (node[step] ??= {}), input)[steps.at(-1)] = value;
        try {
          resolveCase(input);
        } catch (error) {
          return error instanceof InputError && error.path.length > 0;
        }
        const flow = resolveCase(input);
        expect(resolveCase(JSON.parse(JSON.stringify(flow)))).toEqual(flow);
      },
    );
    fc.assert(property, { seed: 7, numRuns: 400 });
  });
});

describe("initial regions", () => {
  const flow = resolved({
    initial: [
      { where: "x > 0.1", rho: 1, u: 3, p: "0.8 - x" },
      { where: "abs(x - 0.5) < 0.1", rho: "4 * x", p: 2 },
    ],
  });
  const sampler = initialSampler(flow);

  test("the last that covers a point gives its whole state", () => {
    expect([0, 0.2, 0.5].map((x) => sampler.regionAt([x, 0, 0, 0]))).toEqual([-1, 0, 1]);
    expect(sampler.pointAt([0.5, 0, 0, 0])).toEqual({ rho: 2, u: 0, v: 0, w: 0, p: 2 });
    expect(sampler.valueAt(1, "T", [0.5, 0, 0, 0])).toBeUndefined();
  });

  test("a hole or an unphysical point is named", () => {
    expect(refusal(() => sampler.pointAt([0.05, 0, 0, 0])).message).toMatch("no region covers x = 0.05");
    const position = [0.9, 0, 0, 0];
    const error = refusal(() => checkRegionPoint(flow, 0, sampler.pointAt(position), position));
    expect(error.path).toEqual(["initial", 0, "p"]);
    expect(error.message).toMatch("at x = 0.9, the pressure p is -0.1");
  });
});
