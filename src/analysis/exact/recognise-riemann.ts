import type { Case } from "../../case/types";
import { VELOCITY_NAMES } from "../../methods/cells/storage";
import type { RiemannProblem, RiemannState } from "../../methods/riemann";
import { jumpPlanes } from "./planes";
import { parseRegions, sameState } from "./regions";

/** The states are turned so that `u` is normal to the plane: `u` and the velocity along `axis` have changed places. */
export interface PlacedRiemannProblem extends RiemannProblem {
  model: string;
  /** 0, 1 or 2 for a plane normal to x, y or z. */
  axis: number;
  x0: number;
}

/** Planes closer than this share of the domain are one: 0.1 + 0.2 is not 0.3. */
const SAME_PLANE = 1e-12;
const MOST_BOXES = 10_000;

/** Exchanges `u` with the velocity along an axis, which both turns a state and turns it back. */
export function turn<State extends Record<string, unknown>>(state: State, axis: number): State {
  return axis === 0 ? state : { ...state, u: state[VELOCITY_NAMES[axis]], [VELOCITY_NAMES[axis]]: state.u };
}

/** The case's initial data as a Riemann problem, if they are two constant states split by a plane normal to an axis. */
export function asRiemannProblem(flow: Case): PlacedRiemannProblem | undefined {
  const regions = parseRegions(flow, flow.initial);
  const planes = jumpPlanes(regions.trees);
  if (!planes) return undefined;

  // The planes cut the domain into boxes, and one point speaks for each.
  const edges = flow.grid.lower.map((lower, axis) => {
    const upper = flow.grid.upper[axis];
    const sliver = SAME_PLANE * (upper - lower);
    const inside = planes[axis].filter((x) => x > lower + sliver && x < upper - sliver);
    return [lower, ...inside.filter((x, k) => k === 0 || x > inside[k - 1] + sliver), upper];
  });
  if (edges.reduce((count, { length }) => count * (length - 1), 1) > MOST_BOXES) return undefined;
  const points = edges.reduce<number[][]>(
    (partial, edge) => partial.flatMap((point) => edge.slice(1).map((high, k) => [...point, (edge[k] + high) / 2])),
    [[]],
  );
  const states = points.map((point) => regions.at(point));
  const [left, right] = [states[0], states.at(-1)] as RiemannState[];
  if (sameState(left, right)) return undefined;

  for (const [axis, edge] of edges.entries()) {
    const x0 = edge
      .slice(1, -1)
      .find((x) => points.every((point, k) => sameState(states[k], point[axis] < x ? left : right)));
    if (x0 === undefined) continue;
    const parameters = flow.parameters && { parameters: flow.parameters };
    return { model: flow.model, ...parameters, left: turn(left, axis), right: turn(right, axis), axis, x0: x0 + 0 };
  }
  return undefined;
}
