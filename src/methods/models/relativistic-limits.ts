import { short } from "../../case/errors";
import type { Eos } from "../../case/types";
import type { Point, StateFault } from "../types";

/** Hot ideal gas carries sound at sqrt(gamma - 1). */
export function checkCausality({ type, gamma }: Eos): StateFault | undefined {
  if (type !== "ideal" || Number(gamma) <= 2) return undefined;
  return {
    variable: "p",
    problem: `gamma is ${short(Number(gamma))}, but must be at most 2, or sound could outrun light`,
  };
}

export function checkSpeed({ u = 0, v = 0, w = 0 }: Point): StateFault | undefined {
  const squared = u * u + v * v + w * w;
  if (squared < 1) return undefined;
  const fastest = Math.max(Math.abs(u), Math.abs(v), Math.abs(w));
  return {
    variable: Math.abs(w) === fastest ? "w" : Math.abs(v) === fastest ? "v" : "u",
    problem: `the speed is ${short(Math.sqrt(squared))}, but must be below 1, the speed of light`,
  };
}
