import { InputError, type KeyPath } from "./errors";
import { BOUNDARY_KINDS } from "./sections";
import { AXES, type Boundary, type BoundaryKind, type Case, type Grid, type PrescribedBoundary } from "./types";
import { chooseName, isList, isMapping, knownKeys, type Mapping, mustBe, sameWord } from "./words";

export interface StateReader {
  keys: readonly string[];
  read(input: Mapping, path: KeyPath): PrescribedBoundary;
}

function resolveSide(input: unknown, path: KeyPath, states: StateReader): Boundary {
  if (isMapping(input)) return states.read(input, path);
  if (typeof input !== "string") throw mustBe(input, `${BOUNDARY_KINDS.join(", ")} or a state`, path);
  return chooseName("boundary", input, BOUNDARY_KINDS, path) as BoundaryKind;
}

function resolvePair(input: unknown, path: KeyPath, states: StateReader): [Boundary, Boundary] {
  if (!isList(input)) return [resolveSide(input, path, states), resolveSide(input, path, states)];
  if (input.length !== 1 && input.length !== 2) throw mustBe(input, "one boundary, or [lower, upper]", path);
  const [lower, upper] = [0, input.length - 1].map((side) => resolveSide(input[side], [...path, side], states));
  if ((lower === "periodic") !== (upper === "periodic")) {
    throw new InputError("only one side is periodic; make both periodic, or neither", path);
  }
  return [lower, upper];
}

export function resolveBoundaries(input: unknown, grid: Grid, states: StateReader): Case["boundaries"] {
  const axes = AXES.slice(0, grid.cells.length);
  const isState = (value: Mapping): boolean =>
    Object.keys(value).some((key) => sameWord(key, states.keys)) &&
    !Object.keys(value).some((key) => sameWord(key, AXES));
  const byAxis = isMapping(input) && !isState(input) ? knownKeys(input, AXES, ["boundaries"]) : undefined;
  if (isList(input) && axes.length > 1)
    throw mustBe(input, "given by axis, as in { x: wall, y: outflow }", ["boundaries"]);

  const extra = AXES.slice(axes.length).find((axis) => byAxis?.[axis] !== undefined);
  if (extra) {
    throw new InputError(`the grid is ${axes.length}D and has no ${extra} axis; remove it`, ["boundaries", extra]);
  }
  const boundaries: Case["boundaries"] = {};
  for (const axis of axes) {
    const given = (byAxis ? byAxis[axis] : input) ?? "outflow";
    const path = byAxis ? ["boundaries", axis] : ["boundaries"];
    const pair = (boundaries[axis] = resolvePair(given, path, states));
    if (axis !== "x" || grid.geometry === "cartesian") continue;
    if (pair[0] === "periodic") {
      throw new InputError(
        `x is the radius in ${grid.geometry} geometry and cannot be periodic; use wall or outflow`,
        path,
      );
    }
    if (grid.lower[0] > 0) continue;
    if (isList(given) && given.length === 2 && typeof pair[0] !== "string") {
      throw new InputError("no state can be held at r = 0; make that side a wall, or raise grid.lower", [...path, 0]);
    }
    // The face at r = 0 has no area, so nothing can flow through it.
    pair[0] = "wall";
  }
  return boundaries;
}
