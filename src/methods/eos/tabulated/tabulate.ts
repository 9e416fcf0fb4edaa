// A table from functions of the user's.
import { z } from "zod";
import { conformKeys } from "../../../case/conform";
import { InputError, short } from "../../../case/errors";
import type { Eos } from "../../../case/types";
import { bisect } from "../../bisection";
import { resolveEos } from "../../check-state";
import { checkAxis } from "./check";
import { evenLogarithms } from "./place";
import type { Range } from "./types";

type StateFunction = (rho: number, value: number) => number;

export interface TableRecipe {
  /** The specific internal energy, of density and pressure. */
  energy?: StateFunction;
  /** In place of `energy`: the pressure, of density and specific internal energy. */
  pressure?: StateFunction;
  /** Of density and pressure. Without it, the sound speed comes from differences of the energy. */
  soundSpeed?: StateFunction;
  /** Of density and pressure. */
  temperature?: StateFunction;
  /** The least and most density and pressure. */
  ranges: { rho: Range; p: Range };
  /** Along density and pressure; 201 each unless given. */
  nodes?: [number, number];
  /** Added to the pressure before its logarithm is taken, for materials under tension. */
  pInf?: number;
}

const MOST_DOUBLINGS = 200;
const BISECTIONS = 60;

/** The energy at which `pressure` is `p`, by bisection. `start` and `scale` set out the search for a bracket. */
function energyAt(pressure: StateFunction, rho: number, p: number, start: number, scale: number): number {
  const direction = pressure(rho, start) < p ? 1 : -1;
  const fallsShort = (e: number): boolean => direction * (pressure(rho, e) - p) < 0;
  let [near, far] = [start, start + direction * scale];
  for (let n = 0; fallsShort(far) && n < MOST_DOUBLINGS; n++) [near, far] = [far, far + 2 * (far - near)];
  if (fallsShort(far) || Number.isNaN(pressure(rho, far))) return NaN;
  return bisect((e) => !fallsShort(e), near, far, BISECTIONS).far;
}

/** Evaluates the functions once, on nodes that are even in the logarithms. The result is plain JSON, for any `eos` key. */
export function tabulateEos({ energy, pressure, soundSpeed, temperature, ...grid }: TableRecipe): Eos {
  const range = z.tuple([z.number(), z.number()]);
  const { ranges, nodes, pInf } = conformKeys(
    {
      ranges: z.object({ rho: range, p: range }).describe("the least and most rho and p"),
      nodes: z.tuple([z.int().min(2), z.int().min(2)]).default([201, 201]),
      pInf: z.number().default(0),
    },
    grid,
    [],
  );
  if (!energy === !pressure) throw new InputError("give one function: energy(rho, p) or pressure(rho, e)");
  checkAxis(ranges.rho, "rho", 0, ["ranges", "rho"]);
  checkAxis(ranges.p, "p", 0 - pInf, ["ranges", "p"]);
  const [rho, p] = [ranges.rho, ranges.p].map((ends, axis) => {
    const inner = evenLogarithms(ends, nodes[axis], axis * pInf).slice(1, -1);
    return [ends[0], ...inner.map((logarithm) => Math.exp(logarithm) - axis * pInf), ends[1]];
  });

  const sample = (name: string, f: StateFunction): number[][] => {
    if (typeof f !== "function") throw new InputError(`${name} must be a function`, [name]);
    return rho.map((density) =>
      p.map((load) => {
        const value = f(density, load);
        if (Number.isFinite(value)) return value;
        throw new InputError(
          `${name} gives no finite value at rho = ${short(density)}, p = ${short(load)}; narrow the ranges`,
          [name],
        );
      }),
    );
  };
  const inverse: StateFunction = (density, load) => {
    const scale = (load + pInf) / density;
    return energyAt(pressure!, density, load, scale, 0.5 * scale);
  };
  const table = {
    e: energy ? sample("energy", energy) : sample("pressure", typeof pressure === "function" ? inverse : pressure!),
    ...(soundSpeed && { c: sample("soundSpeed", soundSpeed) }),
    ...(temperature && { T: sample("temperature", temperature) }),
  };
  return resolveEos({ type: "tabulated", rho, p, ...table, pInf }, "euler", []);
}
