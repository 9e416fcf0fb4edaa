// Flags that several commands share, and the readers of their values.
import { type Command, InvalidArgumentError, Option } from "commander";
import { availableBackends, type Backend } from "../../bindings";
import { ALONE } from "../methods/ranks/ranks";
import { createSolver, type Solver } from "../solver";
import type { OutputOptions } from "./output-folder";

export interface SharedOptions extends OutputOptions {
  set?: string[];
  threads?: number;
  backend?: Backend;
  json?: boolean;
}

export const CASE_ARGUMENT = "a YAML or JSON case file, or the id of a built-in case";

export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (Number.isSafeInteger(Number(text)) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`Give a whole number, ${least} or more.`);
  };
}

function notEmpty(text: string): string {
  if (text === "") throw new InvalidArgumentError("Give a folder.");
  return text;
}

/** Splits at the commas that are outside brackets, so that a value may be a list, a mapping or a formula. */
export function splitList(text: string): string[] {
  const items = [""];
  let depth = 0;
  for (const character of text) {
    depth += Number("([{".includes(character)) - Number(")]}".includes(character));
    if (character === "," && depth === 0) items.push("");
    else items[items.length - 1] += character;
  }
  return items.map((item) => item.trim());
}

export function addSharedOptions(command: Command, { out = "a new folder in runs/", threads = true } = {}): Command {
  command
    .option("--set <key=value>", "change a key of the case, such as grid.cells=800; repeatable", repeated)
    .option("--out <dir>", `where to write (default: ${out})`, notEmpty)
    .option("--force", "replace earlier output in --out");
  return addMachineOptions(command, threads);
}

export function addMachineOptions(command: Command, threads = true): Command {
  if (threads) command.option("--threads <count>", "threads to use (default: as many as help)", wholeNumber(1));
  return command
    .addOption(
      new Option("--backend <name>", "build of the kernels (default: the fastest)").choices(availableBackends()),
    )
    .option("--json", "print the result as JSON");
}

export function addExamples(command: Command, ...examples: string[]): Command {
  const lines = examples.map((example) => `  hugoniot ${command.name()} ${example}`.trimEnd());
  return command.addHelpText("after", ["", "Examples:", ...lines].join("\n"));
}

export async function withSolver<Result>(
  { backend, threads }: SharedOptions,
  use: (solver: Solver) => Promise<Result>,
  ranks = ALONE,
): Promise<Result> {
  const solver = await createSolver({ backend, threads });
  solver.ranks = ranks;
  try {
    return await use(solver);
  } finally {
    await solver.dispose();
  }
}
