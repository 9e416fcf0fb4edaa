import { isPeriodic } from "../../case/conditions";
import { InputError } from "../../case/errors";
import { cellCount } from "../../case/mesh";
import { AXES, type Case } from "../../case/types";
import { ALONE, type Ranks } from "./ranks";

/** A block of a grid's cells: along each axis, the index of its first and how many it has. */
export interface Box {
  first: number[];
  cells: number[];
}

/** Along each axis, the indices at which a grid is cut, from 0 to its number of cells. */
export type Cuts = number[][];

/** A cut across x also shortens the rows that kernels work on, so it counts as this much more surface. */
const COST_ACROSS_X = 1.25;

export function boxCount(cuts: Cuts): number {
  return cuts.reduce((count, along) => count * (along.length - 1), 1);
}

/** Boxes are numbered x fastest. */
function placeOf(cuts: Cuts, box: number): number[] {
  return cuts.map((along, axis) => Math.floor(box / boxCount(cuts.slice(0, axis))) % (along.length - 1));
}

export function boxOf(cuts: Cuts, box: number): Box {
  const place = placeOf(cuts, box);
  return {
    first: cuts.map((along, axis) => along[place[axis]]),
    cells: cuts.map((along, axis) => along[place[axis] + 1] - along[place[axis]]),
  };
}

/** Every way of giving each axis a number of boxes, none above `most`, so that there are `count` in all. */
function arrangements(count: number, [most, ...others]: number[]): number[][] {
  if (others.length === 0) return count <= most ? [[count]] : [];
  const divisors = Array.from({ length: Math.min(count, most) }, (_, n) => n + 1).filter((n) => count % n === 0);
  return divisors.flatMap((boxes) => arrangements(count / boxes, others).map((rest) => [boxes, ...rest]));
}

/** The cuts of least area that make `count` boxes, each at least `thinnest` cells across any axis that is cut. */
export function chooseCuts(cells: number[], count: number, thinnest: number): Cuts {
  const most = cells.map((along) => Math.max(1, Math.floor(along / thinnest)));
  const choices = arrangements(count, most);
  if (choices.length === 0) {
    let fewer = Math.min(count, cellCount({ cells: most }));
    while (arrangements(fewer, most).length === 0) fewer--;
    throw new InputError(
      `${cells.join(" x ")} cells cannot be split among ${count} ranks, which each need ${thinnest} cells along ` +
        `an axis that is cut; use ${fewer === 1 ? "1 rank" : `${fewer} ranks`}, or a finer grid`,
      ["grid", "cells"],
    );
  }
  const area = (boxes: number[]): number =>
    boxes.reduce((sum, along, axis) => sum + ((axis === 0 ? COST_ACROSS_X : 1) * (along - 1)) / cells[axis], 0);
  const best = choices.reduce((best, choice) => (area(choice) < area(best) ? choice : best));
  return best.map((boxes, axis) => Array.from({ length: boxes + 1 }, (_, n) => Math.floor((n * cells[axis]) / boxes)));
}

/** A grid cut into one box for each rank, as one of them sees it. */
export class Partition implements Box {
  readonly first: number[];
  readonly cells: number[];
  /** For each axis, the ranks beyond the lower and the upper side. A periodic axis that is not cut has none. */
  readonly neighbours: (number | undefined)[][];

  constructor(
    readonly ranks: Ranks,
    readonly cuts: Cuts,
    periodic: boolean[] = [],
  ) {
    ({ first: this.first, cells: this.cells } = boxOf(cuts, ranks.rank));
    this.neighbours = placeOf(cuts, ranks.rank).map((place, axis) =>
      [-1, 1].map((shift) => {
        const boxes = cuts[axis].length - 1;
        const next = (place + shift + boxes) % boxes;
        if (boxes === 1 || (next !== place + shift && !periodic[axis])) return undefined;
        return ranks.rank + (next - place) * boxCount(cuts.slice(0, axis));
      }),
    );
  }

  static whole({ cells }: { cells: number[] }): Partition {
    const ends = cells.map((count) => [0, count]);
    return new Partition(ALONE, ends);
  }

  static split(flow: Case, ranks: Ranks, thinnest: number): Partition {
    const periodic = AXES.map((_, axis) => isPeriodic(flow, axis));
    return new Partition(ranks, chooseCuts(flow.grid.cells, ranks.count, thinnest), periodic);
  }

  /** Whether another rank lies beyond the lower (0) or upper (1) side of an axis. */
  borders(axis: number, side: number): boolean {
    return this.neighbours[axis]?.[side] !== undefined;
  }

  /** The indices in the whole grid of one of this rank's cells. */
  inGrid(cell: number[]): number[] {
    return cell.map((index, axis) => index + (this.first[axis] ?? 0));
  }
}
