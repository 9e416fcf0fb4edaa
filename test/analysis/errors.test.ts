import { expect, test } from "vitest";
import { errorAgainstFiner, observedOrders, restrictField } from "../../src/analysis/convergence";
import { measureErrors, sampleExact } from "../../src/analysis/errors";
import { meshOf } from "../../src/case/mesh";
import { expectWithin } from "../support/riemann-reference";

const mesh = (cells, geometry = "cartesian") =>
  meshOf({ cells, lower: cells.map(() => 0), upper: cells.map(() => 2), geometry });
const solution = (at) => ({ name: "test", fields: Object.keys(at([0, 0, 0], 0)), at });
const run = (on, fields) => ({
  mesh: on,
  time: 1,
  fieldNames: Object.keys(fields),
  field: (name) => Float64Array.from(fields[name]),
});
const unit = solution(() => ({ rho: 1, p: 1 }));

test("samples lie at the cell centres, x fastest", () => {
  const exact = solution(([x, y, z], t) => ({ rho: x + 10 * y + 100 * z * t }));
  expect([...sampleExact(exact, mesh([2, 1, 2]), 2).rho]).toEqual([110.5, 111.5, 310.5, 311.5]);
});

test("errors are weighted by volume, for the fields that both have", () => {
  const errors = measureErrors(run(mesh([2], "spherical"), { rho: [5, 0], u: [0, 0] }), unit);
  expect(Object.keys(errors)).toEqual(["rho"]);
  expectWithin(errors.rho.L1, (4 + 7) / 8, 1e-15);
  expectWithin(errors.rho.L2, Math.sqrt((16 + 7) / 8), 1e-15);
  expect(errors.rho.Linf).toBe(4);
});

test("NaN reaches every norm", () => {
  expect(measureErrors(run(mesh([3]), { rho: [2, NaN, 3] }), unit).rho).toEqual({ L1: NaN, L2: NaN, Linf: NaN });
});

test("inside a vacuum the density is compared, but not the velocity", () => {
  const exact = solution(([x]) => ({ rho: x < 1 ? 1 : 0, u: 0 }));
  const errors = measureErrors(run(mesh([2]), { rho: [1, 0.5], u: [2, 100] }), exact);
  expect([errors.rho.L1, errors.u]).toEqual([0.25, { L1: 2, L2: 2, Linf: 2 }]);
});

test("orders follow from any ratio of grids", () => {
  const orders = observedOrders([10, 20, 60], [1, 1 / 4, 1 / 108]);
  expect(orders.map((order) => order.toFixed(12))).toEqual(["2.000000000000", "3.000000000000"]);
  expect(() => observedOrders([10, 20], [1])).toThrow(/one error per grid/);
});

test("restriction keeps a linear field, and weighs shells and parts of cells by volume", () => {
  const [fine, coarse] = [mesh([6, 4, 4]), mesh([2, 2, 4])];
  const linear = solution(([x, y, z]) => ({ rho: x + 3 * y - 7 * z }));
  const [onFine, onCoarse] = [fine, coarse].map((on) => sampleExact(linear, on, 0).rho);
  expect(errorAgainstFiner(onCoarse, coarse, onFine, fine).Linf).toBeLessThan(1e-14);
  expectWithin(restrictField(Float64Array.of(8, 0), mesh([2], "spherical"), mesh([1], "spherical"))[0], 1, 1e-15);
  restrictField(Float64Array.of(3, 6, 9), mesh([3]), mesh([2])).forEach((v, k) => expectWithin(v, [4, 8][k], 1e-14));
});
