// Formulas in the position and time of a case.
import { InputError } from "./errors";
import { type Formula, formulaError, namesOf, parseWithNames } from "./formula";
import { numberTree } from "./formula-tree";
import { spacing } from "./mesh";
import { lookupOf } from "./samples";
import { AXES, type Case, type Value } from "./types";

/** The order of the values that a case's formula is evaluated at. */
const CASE_VARIABLES: readonly string[] = [...AXES, "t"];

/**
 * Besides x, y, z and t, the formula may use the distance `r` from the origin, the cell widths dx, dy and dz, and the
 * case's constants and data. On an axis that the grid lacks, the coordinate and the width are the constant 0.
 */
export function parseCaseFormula(
  value: Value,
  { grid, constants = {}, data = {} }: Pick<Case, "grid" | "constants" | "data">,
  { time = false }: { time?: boolean } = {},
): Formula {
  const taken = CASE_VARIABLES.find((name) => Object.hasOwn(constants, name));
  if (taken) throw new InputError(`${taken} is a coordinate; give the constant another name`, ["constants", taken]);

  const axes = AXES.slice(0, grid.cells.length);
  const widths = AXES.map((name, axis) => [`d${name}`, axis < axes.length ? spacing(grid, axis) : 0]);
  const names = namesOf(CASE_VARIABLES, { ...Object.fromEntries(widths), ...constants });
  for (const name of AXES.slice(axes.length)) names.set(name, numberTree(0));
  for (const [name, samples] of Object.entries(data)) {
    if (String(value).includes(name)) names.set(name, { kind: "samples", name, lookup: lookupOf(samples, grid) });
  }
  const radius = axes.length === 1 ? "abs(x)" : `sqrt(${axes.map((name) => `${name}*${name}`).join("+")})`;
  if (!names.has("r")) names.set("r", parseWithNames(radius, names).tree);

  const formula = parseWithNames(value, names);
  if (!time && formula.uses.has("t"))
    throw formulaError(value, "the time t can be used only on a boundary or in an exact solution");
  return formula;
}

/** The values that a case's formula is evaluated at. */
export function pointOf(position: number[], time: number): number[] {
  return [position[0], position[1] ?? 0, position[2] ?? 0, time];
}
