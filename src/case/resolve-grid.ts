import { conformKeys } from "./conform";
import { InputError, type KeyPath, short } from "./errors";
import { LIMITS } from "./limits";
import { cellCount, spacing } from "./mesh";
import { gridKeys } from "./sections";
import { AXES, type Grid } from "./types";
import type { Constants } from "./values";
import { isList, knownKeys } from "./words";

const DIMENSION_OF = { cylindrical: 1, spherical: 1, axisymmetric: 2 };

export function checkOnePerAxis(list: readonly unknown[], dimension: number, path: KeyPath): void {
  if (list.length === dimension) return;
  const count = `${list.length} ${list.length === 1 ? "entry" : "entries"}`;
  throw new InputError(`${path.at(-1)} has ${count}, but the grid is ${dimension}D; give one number per axis`, path);
}

function checkAxis(grid: Grid, axis: number): void {
  const [lower, upper, width] = [grid.lower[axis], grid.upper[axis], spacing(grid, axis)];
  const path = ["grid", "upper", axis];
  if (!(upper > lower)) {
    throw new InputError(`along ${AXES[axis]}, upper is ${upper}, but must be above lower, which is ${lower}`, path);
  }
  const reach = Math.max(Math.abs(lower), Math.abs(upper));
  if (!Number.isFinite(2 * reach * grid.cells[axis])) {
    throw new InputError(`the ${AXES[axis]} axis is too long for double precision; use larger units`, path);
  }
  if (!(width > 4 * Number.EPSILON * reach)) {
    throw new InputError(
      `cells ${short(width)} wide cannot be told apart at ${AXES[axis]} = ${short(reach)}; move the origin nearer`,
      path,
    );
  }
}

function checkGeometry({ geometry, cells, lower }: Grid): void {
  if (geometry === "cartesian") return;
  if (cells.length !== DIMENSION_OF[geometry]) {
    throw new InputError(
      `${geometry} geometry is ${DIMENSION_OF[geometry]}D, but the grid is ${cells.length}D; ` +
        "cylindrical and spherical are 1D, axisymmetric is 2D, and cartesian is 1D, 2D or 3D",
      ["grid", "geometry"],
    );
  }
  if (lower[0] < 0) {
    const message = `x is the radius in ${geometry} geometry, so lower must be at least 0, not ${lower[0]}`;
    throw new InputError(message, ["grid", "lower", 0]);
  }
}

/** A bare bound holds for every axis. A bare cell count holds along x, and any further axes get square cells. */
export function resolveGrid(input: unknown, constants?: Constants): Grid {
  const keys = gridKeys();
  const given = knownKeys(input ?? {}, Object.keys(keys), ["grid"]);
  const read = conformKeys(keys, given, ["grid"], constants);
  const listed = [read.lower?.length ?? 1, read.upper?.length ?? 1];
  const dimension = isList(given.cells) ? read.cells.length : Math.min(Math.max(1, ...listed), AXES.length);

  const bounds = (key: "lower" | "upper", fallback: number): number[] => {
    const list = isList(given[key]) ? read[key]! : new Array<number>(dimension).fill(read[key]?.[0] ?? fallback);
    checkOnePerAxis(list, dimension, ["grid", key]);
    return list;
  };
  const [lower, upper] = [bounds("lower", 0), bounds("upper", 1)];
  const grid: Grid = { cells: read.cells, lower, upper, geometry: read.geometry };
  for (let axis = 0; axis < dimension; axis++) {
    grid.cells[axis] ??= Math.max(1, Math.round((upper[axis] - lower[axis]) / spacing(grid, 0)));
    checkAxis(grid, axis);
  }
  checkGeometry(grid);
  if (cellCount(grid) > LIMITS.cells || grid.cells.some((count) => count > LIMITS.cellsPerAxis)) {
    throw new InputError(
      `${grid.cells.join(" x ")} cells are too many; the limits are ${LIMITS.cells.toExponential()} in all ` +
        `and ${LIMITS.cellsPerAxis.toExponential()} along an axis`,
      ["grid", "cells"],
    );
  }
  return grid;
}
