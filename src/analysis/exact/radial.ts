// What the solutions that depend only on the distance from a plane, a line or a point have in common.
import type { Runtime } from "../../../bindings";
import { InputError } from "../../case/errors";
import { coordinate, radialPower } from "../../case/mesh";
import { AXES, type Axis, type Case } from "../../case/types";
import { VELOCITY_NAMES } from "../../methods/cells/storage";
import { solveRiemann } from "../../methods/riemann";
import { parseRegions } from "./regions";
import type { ExactSolution } from "./types";

const SYMMETRIES = ["planar", "cylindrical", "spherical"];

interface RadialSpecification {
  symmetry?: string;
  axis?: Axis;
  centre?: number[];
  rho?: number;
}

export interface RadialSetting {
  /** 1, 2 or 3 for planar, cylindrical and spherical flow. */
  dimensions: number;
  /** The axes of the grid along which the distance is measured. */
  axes: number[];
  centre: number[];
  gamma: number;
  /** The initial state in the cell farthest from the centre. */
  ambient: { rho: number; p: number; speed: number };
}

export interface RadialProfile {
  /** `u` points away from the centre. */
  at(radius: number, time: number): { rho: number; u: number; p: number };
  /** When the shock reaches a radius. */
  arrival(radius: number): number;
}

function refuse(key: string, problem: string): never {
  throw new InputError(`exact.${key}: ${problem}`, ["exact", key]);
}

function measuredAxes({ grid }: Case, dimensions: number, axis?: Axis): number[] {
  const all = grid.cells.map((_, k) => k);
  const hidden = radialPower(grid.geometry);
  let axes: number[];
  if (hidden > 0) axes = dimensions === 1 ? all.slice(1) : all.slice(0, Math.max(dimensions - hidden, 0));
  else if (dimensions === 1) axes = all.filter((k) => AXES[k] === (axis ?? "x"));
  else axes = all.filter((k) => dimensions === 3 || AXES[k] !== (axis ?? "z"));
  if (axes.length + (axes.includes(0) ? hidden : 0) === dimensions) return axes;
  const front = `${SYMMETRIES[dimensions - 1]} front${axis ? ` with axis ${axis}` : ""}`;
  refuse("symmetry", `a ${all.length}D ${grid.geometry} grid cannot hold a ${front}; leave out symmetry and axis`);
}

export function radialSetting(runtime: Runtime, flow: Case): RadialSetting {
  const { grid } = flow;
  const { symmetry, axis, rho, centre = grid.cells.map(() => 0) } = flow.exact as RadialSpecification;
  const dimensions = symmetry ? SYMMETRIES.indexOf(symmetry) + 1 : grid.cells.length + radialPower(grid.geometry);
  const axes = measuredAxes(flow, dimensions, axis);
  if (centre.length !== grid.cells.length) refuse("centre", `give one number per axis, ${grid.cells.length} in all`);
  if (grid.geometry !== "cartesian" && centre[0] !== 0) refuse("centre", "x is a radius here, so it must begin with 0");

  const farthest = centre.map((x, k) =>
    coordinate(grid, k, x - grid.lower[k] > grid.upper[k] - x ? 0.5 : grid.cells[k] - 0.5),
  );
  const given = parseRegions(flow, flow.initial).at(farthest);
  if (flow.model !== "euler" || !given || !["ideal", "stiffened"].includes(given.eos!.type) || given.eos!.pInf) {
    refuse("type", `the ${flow.exact!.type} solution is for the euler model with an ideal gas`);
  }
  // The solver knows how to turn a temperature into a pressure.
  const state = solveRiemann(runtime, { left: given, right: given }).at(Infinity);
  const speed = Math.hypot(...axes.map((k) => state[VELOCITY_NAMES[k]]));
  const ambient = { rho: rho ?? state.rho, p: state.p, speed };
  return { dimensions, axes, centre, gamma: given.eos!.gamma as number, ambient };
}

/** Lays a profile over the grid. It holds until its shock meets a side that is neither open nor through the centre. */
export function radialSolution(flow: Case, { axes, centre }: RadialSetting, profile: RadialProfile): ExactSolution {
  const distances = axes.flatMap((k) =>
    [centre[k] - flow.grid.lower[k], flow.grid.upper[k] - centre[k]].filter(
      (distance, end) => distance > 0 && (flow.boundaries[AXES[k]]?.[end] ?? "outflow") !== "outflow",
    ),
  );
  return {
    name: flow.exact!.type,
    fields: ["rho", ...VELOCITY_NAMES.slice(0, centre.length), "p"],
    ...(distances.length > 0 && { validUntil: profile.arrival(Math.min(...distances)) }),
    at(position, time) {
      const radius = Math.hypot(...axes.map((k) => position[k] - centre[k]));
      const { rho, u, p } = profile.at(radius, time);
      const state: Record<string, number> = { rho, u: 0, v: 0, w: 0, p };
      if (radius > 0) for (const k of axes) state[VELOCITY_NAMES[k]] = u * ((position[k] - centre[k]) / radius);
      return state;
    },
  };
}
