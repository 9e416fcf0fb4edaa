// What a run records besides its snapshots: probes, and the measurements to compare with.
import { InputError, short } from "./errors";
import { type MeasuredSetting, resolveMeasured } from "./files/measured";
import { LIMITS } from "./limits";
import { checkOnePerAxis } from "./resolve-grid";
import type { GivenOutput } from "./resolve-time";
import { AXES, type Case, type Grid } from "./types";

function checkProbes(probes: Record<string, number[]>, grid: Grid): void {
  for (const [name, position] of Object.entries(probes)) {
    const path = ["output", "probes", name];
    checkOnePerAxis(position, grid.cells.length, path);
    const axis = position.findIndex((x, k) => x < grid.lower[k] || x > grid.upper[k]);
    if (axis < 0) continue;
    const span = `${short(grid.lower[axis])} to ${short(grid.upper[axis])}`;
    throw new InputError(`the probe is at ${AXES[axis]} = ${position[axis]}, outside the grid's ${span}`, path);
  }
}

/** `output` with its probes checked and its measurements read. */
export function resolveRecords(
  { measured, ...output }: GivenOutput,
  grid: Grid,
  { fields, files }: Pick<MeasuredSetting, "fields" | "files">,
): Case["output"] {
  const { probes = {} } = output;
  checkProbes(probes, grid);
  if (!measured) return output;
  const path = ["output", "measured"];
  if (measured.length > LIMITS.names) throw new InputError(`at most ${LIMITS.names} sets may be given`, path);
  const setting = { fields, files, probes: Object.keys(probes), dimensions: grid.cells.length };
  return { ...output, measured: measured.map((entry, k) => resolveMeasured(entry, [...path, k], setting)) };
}
