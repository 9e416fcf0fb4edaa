import { expect, test } from "vitest";
import { cellCount } from "../../src/case/mesh";
import { chooseCuts, Partition } from "../../src/methods/ranks/partition";
import { ALONE } from "../../src/methods/ranks/ranks";

const boxes = (cuts) => cuts.map((along) => along.length - 1);

test("the cuts have the least area, and spare x", () => {
  expect(boxes(chooseCuts([100, 100], 2, 3))).toEqual([1, 2]);
  expect(boxes(chooseCuts([1000, 100], 4, 3))).toEqual([4, 1]);
  expect(boxes(chooseCuts([2000, 2000, 2000], 1000, 3))).toEqual([10, 10, 10]);
  expect(boxes(chooseCuts([100, 1], 7, 3))).toEqual([7, 1]);
  expect(chooseCuts([10], 3, 3)).toEqual([[0, 3, 6, 10]]);
});

test("too many ranks are refused with a count that works", () => {
  expect(() => chooseCuts([10, 10], 7, 3)).toThrow(/use 6 ranks/);
  expect(() => chooseCuts([5], 2, 3)).toThrow(/use 1 rank,/);
});

test("1000 boxes cover a grid, and each is its neighbour's neighbour", () => {
  const cells = [1003, 517, 251];
  const cuts = chooseCuts(cells, 1000, 3);
  const parts = Array.from({ length: 1000 }, (_, rank) => new Partition({ ...ALONE, rank, count: 1000 }, cuts, [true]));
  expect(parts.reduce((sum, part) => sum + cellCount(part), 0)).toBe(cellCount({ cells }));
  for (const [rank, part] of parts.entries()) {
    part.neighbours.forEach(([, upper], axis) => {
      const end = part.first[axis] + part.cells[axis];
      expect(upper === undefined).toBe(axis > 0 && end === cells[axis]);
      if (upper === undefined) return;
      expect(parts[upper].neighbours[axis][0]).toBe(rank);
      expect(parts[upper].first).toEqual(part.first.with(axis, end % cells[axis]));
    });
  }
});
