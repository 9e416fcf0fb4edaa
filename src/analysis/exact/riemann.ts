import { hasGravity } from "../../case/conditions";
import { AXES, type Boundary, type Case } from "../../case/types";
import { VELOCITY_NAMES } from "../../methods/cells/storage";
import { models } from "../../methods/models";
import { type Fan, type RiemannState, riemannSolversFor, solveRiemann } from "../../methods/riemann";
import { UnsolvableError } from "../../methods/riemann/general/refusal";
import { asRiemannProblem, type PlacedRiemannProblem, turn } from "./recognise-riemann";
import { parseRegions, sameState } from "./regions";
import type { ExactSolutionFinder } from "./types";

/** A wave that changes the pressure by a smaller share is round-off. */
const NO_STRENGTH = 1e-12;

/** Whether a side of `axis` lets the states that touch it stay as they are. */
function holds(flow: Case, boundary: Boundary, axis: number, states: RiemannState[]): boolean {
  if (boundary === "outflow") return true;
  if (boundary === "wall") return states.every((state) => state[VELOCITY_NAMES[axis]] === 0);
  // A periodic side joins the two states in a second jump, unless it runs along the tube.
  if (boundary === "periodic") return states.length === 2;
  const held = parseRegions(flow, [boundary]);
  const uniform = held.trees.every(({ kind }) => kind === "number");
  return uniform && states.every((state) => sameState(state, held.at(flow.grid.lower)));
}

/** The speeds of those waves that change the state. */
function activeSpeeds(fan: Fan): number[] {
  const { leftHead, leftTail, contact, rightTail, rightHead } = fan.speeds;
  const acts = (xi: number): boolean =>
    !fan.star || Math.abs(fan.at(xi).p - fan.star.p) > NO_STRENGTH * Math.abs(fan.star.p);
  return [
    ...(acts(-Infinity) ? [leftHead, leftTail] : []),
    ...(contact === undefined ? [] : [contact]),
    ...(acts(Infinity) ? [rightTail, rightHead] : []),
  ];
}

function boundariesHold(flow: Case, { left, right, axis }: PlacedRiemannProblem): boolean {
  const states = [turn(left, axis), turn(right, axis)];
  return AXES.every((name, along) =>
    (flow.boundaries[name] ?? []).every((boundary, end) =>
      holds(flow, boundary, along, along === axis ? [states[end]] : states),
    ),
  );
}

/** When a wave first meets an end of the tube that does not let it out. */
function firstReflection(flow: Case, { axis, x0 }: PlacedRiemannProblem, fan: Fan): number {
  const ends = [flow.grid.lower[axis], flow.grid.upper[axis]];
  const closed = ends.filter((_, end) => (flow.boundaries[AXES[axis]]?.[end] ?? "outflow") !== "outflow");
  const delays = closed.flatMap((x) => activeSpeeds(fan).map((speed) => (x - x0) / speed));
  return flow.time.start + Math.min(...delays.filter((delay) => delay > 0));
}

export const exactRiemann: ExactSolutionFinder = (runtime, flow) => {
  if (flow.grid.geometry !== "cartesian" || hasGravity(flow)) return undefined;
  if (models[flow.model].fieldParameters?.some((key) => typeof flow.parameters![key] !== "number")) return undefined;
  const problem = asRiemannProblem(flow);
  if (!problem || !boundariesHold(flow, problem)) return undefined;
  if (riemannSolversFor(problem.model, problem.left.eos!, problem.right.eos!).length === 0) return undefined;

  const { axis, x0 } = problem;
  let fan: Fan;
  try {
    fan = solveRiemann(runtime, problem);
  } catch (error) {
    // The case can still be run; `hugoniot riemann` tells why it has no exact solution.
    if (error instanceof UnsolvableError) return undefined;
    throw error;
  }
  const validUntil = firstReflection(flow, problem, fan);
  return {
    name: "riemann",
    fields: Object.keys(fan.at(0)),
    fan,
    ...(validUntil < Infinity && { validUntil }),
    at(position, time) {
      const distance = position[axis] - x0;
      const age = time - flow.time.start;
      return turn(fan.at(age > 0 ? distance / age : distance < 0 ? -Infinity : Infinity), axis);
    },
  };
};
