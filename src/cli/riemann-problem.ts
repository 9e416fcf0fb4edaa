// A Riemann problem from the flags of `hugoniot riemann`.
import { conformKeys, splitTag } from "../case/conform";
import { InputError } from "../case/errors";
import { parseOverride, withOverride } from "../case/overrides";
import type { Eos } from "../case/types";
import { readNumber } from "../case/values";
import { at, chooseName, sameWord } from "../case/words";
import { readYaml } from "../case/yaml";
import { equationsOfState } from "../methods/eos";
import { models } from "../methods/models";
import type { RiemannProblem, RiemannState } from "../methods/riemann";
import { splitList } from "./options";

export interface ProblemOptions {
  left?: string;
  right?: string;
  gamma?: string;
  eos?: string;
  eosLeft?: string;
  eosRight?: string;
  model?: string;
  set?: string[];
}

const UNNAMED = ["rho", "u", "p"];
const GAMMA_OF_AIR = "1.4";

/** `1,0,1`, `rho=1,T=300` or `1,0,1,v=0.3`. */
function readState(text: string, flag: string, variables: string[]): RiemannState {
  const items = splitList(text).map((item, k) => (item.includes("=") ? item.split("=", 2) : [UNNAMED[k], item]));
  const state = new Map<string, number>();
  for (const [typed, value] of items) {
    if (!typed) throw new InputError("give rho,u,p, and name any other variable, as in 1,0,1,v=0.3", [flag]);
    const name = sameWord(typed.trim(), variables) ?? typed.trim();
    if (state.has(name)) throw new InputError(`${name} is given twice; keep one`, [flag]);
    state.set(name, readNumber(value, [flag, name]));
  }
  return Object.fromEntries(state) as RiemannState;
}

function readEos(text: string | undefined, flag: string): Eos | undefined {
  if (text === undefined) return undefined;
  const { name, rest } = splitTag(
    at([flag], () => readYaml(text)),
    "type",
    [flag],
  );
  const type = chooseName("equation of state", name, Object.keys(equationsOfState), [flag, "type"]);
  return { type, ...conformKeys(equationsOfState[type].parameters, rest, [flag]) };
}

export function problemOfFlags(options: ProblemOptions): RiemannProblem {
  if (options.left === undefined || options.right === undefined) {
    throw new InputError("give both states, as in --left 1,0,1 --right 0.125,0,0.1, or else a case");
  }
  const model = chooseName("model", options.model ?? "euler", Object.keys(models), ["--model"]);
  const gamma = options.gamma ?? (models[model].defaultEos ? undefined : GAMMA_OF_AIR);
  const common = readEos(options.eos, "--eos") ?? readEos(gamma && JSON.stringify({ type: "ideal", gamma }), "--gamma");
  const variables = Object.keys(models[model].variables);
  const problem = {
    model,
    left: { ...readState(options.left, "--left", variables), eos: readEos(options.eosLeft, "--eos-left") ?? common },
    right: {
      ...readState(options.right, "--right", variables),
      eos: readEos(options.eosRight, "--eos-right") ?? common,
    },
  };
  return (options.set ?? []).map(parseOverride).reduce(withOverride, problem) as RiemannProblem;
}
