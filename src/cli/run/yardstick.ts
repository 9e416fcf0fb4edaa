// The exact solution as the commands use it.
import { sampleExact } from "../../analysis/errors";
import type { ExactSolution } from "../../analysis/exact";
import { short } from "../../case/errors";
import { meshOf } from "../../case/mesh";
import type { Case } from "../../case/types";
import type { Profile } from "../../io/report";
import type { Solver } from "../../solver";

const CURVE_POINTS = 2000;

export interface Yardstick {
  exact?: ExactSolution;
  warnings: string[];
}

/** The exact solution, if the case has one and it still holds at `time`. */
export function exactAt(exact: ExactSolution | undefined, time: number): Yardstick {
  if (exact?.validUntil === undefined || time <= exact.validUntil) return { exact, warnings: [] };
  const limit = short(exact.validUntil);
  return {
    warnings: [`the exact solution is not used: it holds only until t = ${limit}, when a boundary disturbs it`],
  };
}

export function exactAtEnd(solver: Solver, flow: Case): Yardstick {
  return exactAt(solver.exact(flow), flow.time.end);
}

/** In 1D, the exact solution finely enough to draw as a line. */
export function exactCurve(exact: ExactSolution | undefined, { grid }: Case, time: number): Profile | undefined {
  if (!exact || grid.cells.length > 1) return undefined;
  const mesh = meshOf({ ...grid, cells: [CURVE_POINTS] });
  return { x: mesh.centres[0], fields: sampleExact(exact, mesh, time) };
}
