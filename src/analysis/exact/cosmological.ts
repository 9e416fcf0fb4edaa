// Exact solutions of the cosmological model where b is constant.
import type { Runtime } from "../../../bindings";
import { isPeriodic } from "../../case/conditions";
import { AXES, type Case, type Region } from "../../case/types";
import { backgroundOf } from "../../methods/models/cosmological";
import { asRiemannProblem } from "./recognise-riemann";
import { uniformState } from "./regions";
import { exactRiemann } from "./riemann";
import type { ExactSolution, ExactSolutionFinder } from "./types";

const FIELDS = ["rho", "u", "v", "p", "rhoProper"];
const NEWTON_STEPS = 60;
/** 0.57735 is taken for sqrt(1/3). */
const CONFORMAL = 1e-6;

/** Uniform flow keeps rho V a^2, and V W^(1 - eps^2 k^2) a^(1 - 3 eps^2 k^2), where W is the Lorentz factor. */
function uniformFlow(flow: Case): ExactSolution | undefined {
  const state = uniformState(flow);
  const open = Object.values(flow.boundaries).every((sides) => sides.every((s) => s === "periodic" || s === "outflow"));
  if (!state || !open) return undefined;
  const { eps, k, kappa, stiffness } = backgroundOf(flow);
  const { rho, u = 0, v = 0 } = state;
  const speed = eps * Math.hypot(u, v);
  const initialLogW = -0.5 * Math.log1p(-speed * speed);
  return {
    name: "uniform",
    fields: FIELDS,
    at(_position, time) {
      const logA = kappa > 0 ? kappa * Math.log(time / flow.time.start) : 0;
      // `gain` is the logarithm of the four-velocity over its initial value. The residual is concave, so Newton converges.
      const logWAt = (gain: number): number => 0.5 * Math.log1p((speed * Math.exp(initialLogW + gain)) ** 2);
      let gain = 0;
      for (let n = 0, step = 1; n < NEWTON_STEPS && Math.abs(step) > 1e-14; n++) {
        const residual = gain - stiffness * (logWAt(gain) - initialLogW) + (1 - 3 * stiffness) * logA;
        step = residual / (1 + stiffness * Math.expm1(-2 * logWAt(gain)));
        gain -= step;
      }
      const faster = Math.exp(gain + initialLogW - logWAt(gain));
      const density = (rho * Math.exp(-2 * logA)) / faster;
      const rhoProper = density * Math.exp(-2 * logWAt(gain));
      return { rho: density, u: u * faster, v: v * faster, p: k * k * rhoProper, rhoProper };
    },
  };
}

/**
 * On a static background the model is srhd in other variables; with eps k = sqrt(1/3) expansion only thins such a flow,
 * by a^-2. A periodic tube has a second jump at its ends, and the solution holds until the two fans meet.
 */
function jump(runtime: Runtime, flow: Case): ExactSolution | undefined {
  const { eps, k, kappa, stiffness } = backgroundOf(flow);
  const problem = asRiemannProblem(flow);
  const held = Object.values(flow.boundaries).some((sides) => sides.some((side) => typeof side === "object"));
  if (!problem || held || eps === 0 || (kappa > 0 && Math.abs(stiffness - 1 / 3) > CONFORMAL)) return undefined;
  const { axis, x0 } = problem;
  const [name, lower, upper] = [AXES[axis], flow.grid.lower[axis], flow.grid.upper[axis]];
  const periodic = isPeriodic(flow, axis);
  const [left, right] = [problem.left, problem.right].map(({ rho, u = 0, v = 0 }): Region => {
    const [along, across] = [eps * u, eps * v];
    const proper = rho * (1 - along * along - across * across);
    return axis === 0 ? { rho: proper, u: along, v: across } : { rho: proper, u: across, v: along };
  });
  // In units of the speed of light, with time counted from the start.
  const tube = (first: Region, second: Region): ExactSolution | undefined =>
    exactRiemann(runtime, {
      ...flow,
      model: "srhd",
      parameters: undefined,
      eos: { ...flow.eos!, k: eps * k },
      initial: [second, { ...first, where: `${name} < ${x0}` }],
      boundaries: periodic ? { ...flow.boundaries, [name]: ["outflow", "outflow"] } : flow.boundaries,
      time: { start: 0, end: 1 },
    });
  const [inner, outer] = [tube(left, right), tube(right, left)];
  if (!inner || (periodic && !outer)) return undefined;

  const { leftHead, rightHead } = inner.fan!.speeds;
  const ends = periodic ? outer!.fan!.speeds : undefined;
  const meetings = ends
    ? [(x0 - lower) / (ends.rightHead - leftHead), (upper - x0) / (rightHead - ends.leftHead)]
    : [inner.validUntil ?? Infinity];
  const lasts = Math.min(...meetings.filter((delay) => delay > 0));
  return {
    name: "riemann",
    fields: FIELDS,
    ...(lasts < Infinity && { validUntil: flow.time.start + eps * lasts }),
    at(position, time) {
      const age = (time - flow.time.start) / eps;
      // Of the copies of the point one period apart, at most one lies in a fan.
      const offsets = ends ? [-1, 0, 1].map((n) => position[axis] + n * (upper - lower)) : [];
      const inEnds = offsets.find((x) => x - lower > ends!.leftHead * age && x - lower < ends!.rightHead * age);
      const between = offsets.find((x) => x - lower >= ends!.rightHead * age && x - upper <= ends!.leftHead * age);
      const { rho, u, v, lorentz } =
        inEnds === undefined
          ? inner.at(position.with(axis, between ?? position[axis]), age)
          : outer!.at(position.with(axis, x0 + inEnds - lower), age);
      const rhoProper = kappa > 0 ? rho * (flow.time.start / time) ** (2 * kappa) : rho;
      return { rho: rhoProper * lorentz * lorentz, u: u / eps, v: v / eps, p: k * k * rhoProper, rhoProper };
    },
  };
}

export const exactCosmological: ExactSolutionFinder = (runtime, flow) =>
  flow.model === "cosmological" && typeof backgroundOf(flow).b === "number"
    ? (uniformFlow(flow) ?? jump(runtime, flow))
    : undefined;
