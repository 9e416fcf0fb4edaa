// What the initial magnetic field of a case implies for its walls, and whether it can exist in 1D.
import { FIELD_SLOT } from "../../../assembly/models/relativistic/records";
import { InputError, short } from "../../case/errors";
import { evaluateState, initialSampler, type InitialSampler, stateFormulas } from "../../case/initial";
import { coordinate } from "../../case/mesh";
import { AXES, type Case } from "../../case/types";
import { FIELD_NAMES } from "../models/srmhd";

/** Points per axis at which a wall is sampled, and at which a line is. */
const WALL_SAMPLES = 31;
const LINE_SAMPLES = 1001;
/** A component below this share of the field counts as none: sin(pi) is not quite zero. */
const NEGLIGIBLE = 1e-12;

/** Zero where no region covers the position; painting the grid reports that. */
function fieldAt(flow: Case, sampler: InitialSampler, position: number[]): number[] {
  const at = [...position, flow.time.start];
  const region = sampler.regionAt(at);
  return FIELD_NAMES.map((name) => (region < 0 ? 0 : (sampler.valueAt(region, name, at) ?? 0)));
}

/** Cell centres, evenly spread along an axis. */
function someCentres({ grid }: Case, axis: number, most: number): number[] {
  if (axis >= grid.cells.length) return [0];
  const count = Math.min(grid.cells[axis], most);
  const cell = (n: number): number => Math.floor(((n + 0.5) * grid.cells[axis]) / count);
  return Array.from({ length: count }, (_, n) => coordinate(grid, axis, cell(n) + 0.5));
}

/** The largest size of each component on some planes across an axis. */
function strongestOn(flow: Case, axis: number, planes: number[]): number[] {
  const sampler = initialSampler(flow);
  const [xs, ys, zs] = AXES.map((_, along) => (along === axis ? planes : someCentres(flow, along, WALL_SAMPLES)));
  const fields = xs.flatMap((x) => ys.flatMap((y) => zs.map((z) => fieldAt(flow, sampler, [x, y, z]))));
  return AXES.map((_, n) => fields.reduce((most, field) => Math.max(most, Math.abs(field[n]) || 0), 0));
}

/**
 * The slots that the walls across an axis reverse, besides the normal velocity. No one choice serves every field: each
 * keeps div B zero on the wall, lets no energy through and leaves a uniform gas at rest, but only for fields like these.
 */
export function wallParity(flow: Case, axis: number): number[] {
  const sides = flow.boundaries[AXES[axis]] ?? [];
  const isWall = sides.map((side) => (typeof side === "object" ? side.otherwise : side) === "wall");
  const walls = [flow.grid.lower[axis], flow.grid.upper[axis]].filter((_, side) => isWall[side]);
  if (walls.length === 0) return [];
  const onWalls = strongestOn(flow, axis, walls);
  const least = NEGLIGIBLE * Math.max(...onWalls, ...strongestOn(flow, axis, someCentres(flow, axis, 4)));
  const tangents = [0, 1, 2].filter((n) => n !== axis);
  // A conductor that the field runs along; a plane of symmetry that it crosses squarely; a conductor that it is tied to.
  if (onWalls[axis] <= least) return [FIELD_SLOT + axis];
  if (tangents.every((n) => onWalls[n] <= least)) return tangents.map((n) => FIELD_SLOT + n);
  return tangents.map((n) => 2 + n);
}

/** In 1D, div B = 0 leaves Bx no freedom, on prescribed sides either. */
export function checkUniformNormalField(flow: Case): void {
  const { grid, time } = flow;
  const sampler = initialSampler(flow);
  const inside = someCentres(flow, 0, LINE_SAMPLES).flatMap((x) => {
    const region = sampler.regionAt([x, 0, 0, time.start]);
    return region < 0 ? [] : [{ x, path: ["initial", region], field: fieldAt(flow, sampler, [x, 0, 0]) }];
  });
  const outside = (flow.boundaries.x ?? []).flatMap((state, side) => {
    if (typeof state !== "object") return [];
    const x = [grid.lower, grid.upper][side][0];
    const { Bx = 0 } = evaluateState(stateFormulas(state, flow), [x, 0, 0, time.start]);
    return [{ x, path: ["boundaries", "x", side], field: [Bx] }];
  });
  const samples = [...inside, ...outside];
  const strongest = Math.max(...samples.flatMap(({ field }) => field.map(Math.abs)));
  const [first] = samples;
  const other = samples.find(({ field }) => Math.abs(field[0] - first.field[0]) > NEGLIGIBLE * strongest);
  if (!other) return;
  const values = [first, other].map(({ x, field }) => `${short(field[0])} at x = ${short(x)}`).join(" and ");
  throw new InputError(`Bx is ${values}, but div B = 0 needs the same Bx everywhere in 1D`, [...other.path, "Bx"]);
}
