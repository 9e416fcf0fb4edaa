import { Argument, type Command } from "commander";
import { builtInCases } from "../../case/built-in";
import { exactSpecifications } from "../../case/exact-specifications";
import { textTable } from "../../io/text-table";
import { equationsOfState } from "../../methods/eos";
import { models } from "../../methods/models";
import { choicesOf } from "../../methods/options";
import { methods } from "../../methods/registry";
import { riemannSolvers } from "../../methods/riemann";
import type { Options } from "../../methods/types";
import { addExamples } from "../options";
import { printResult } from "../print";

interface Entry {
  name: string;
  about: string;
  /** What it takes: a method's options, or the parameters of anything else. */
  keys: { name: string; about: string; choices?: Record<string, string> }[];
}

type Registry = Record<string, { about: string; parameters?: Options; options?: Options }>;

const REGISTRIES: Record<string, { title: string; registry: Registry }> = {
  models: { title: "Models (model)", registry: models },
  eos: { title: "Equations of state (eos.type)", registry: equationsOfState },
  methods: { title: "Methods (scheme.method)", registry: methods },
  exact: { title: "Exact solutions (exact.type)", registry: exactSpecifications },
  riemann: { title: "Exact Riemann solvers", registry: riemannSolvers },
};

function entriesOf(registry: Registry): Entry[] {
  return Object.entries(registry).map(([name, { about, parameters, options }]) => ({
    name,
    about,
    keys: Object.entries(options ?? parameters ?? {}).map(([name, schema]) => {
      const choices = choicesOf(schema);
      return { name, about: schema.description ?? "", ...(Object.keys(choices).length > 0 && { choices }) };
    }),
  }));
}

/** In brief, keys are only named; in full, they and their choices are explained. */
function entryRows({ name, about, keys }: Entry, inFull: boolean): string[][] {
  const rows = keys.flatMap(({ name, about, choices = {} }) => {
    const names = Object.keys(choices).join(", ");
    if (!inFull) return names ? [[`  ${name}`, names]] : [];
    return [[`  ${name}`, about], ...Object.entries(choices).map(([choice, about]) => [`    ${choice}`, about])];
  });
  return [[name, about], ...rows];
}

function list(what: string | undefined, options: { json?: boolean }): void {
  const wanted = (name: string): boolean => what === undefined || what === name;
  const cases = builtInCases().map(({ id, topic, about }) => ({ id, topic, about }));
  const topics = wanted("cases") ? [...new Set(cases.map(({ topic }) => topic))] : [];
  const registries = Object.entries(REGISTRIES)
    .filter(([name]) => wanted(name))
    .map(([name, { title, registry }]) => ({ name, title, entries: entriesOf(registry) }));
  const result = {
    ...(wanted("cases") && { cases }),
    ...Object.fromEntries(registries.map(({ name, entries }) => [name, entries])),
  };
  const caseRows = (topic: string): string[][] =>
    cases.filter((flow) => flow.topic === topic).map(({ id, about }) => [id, about]);
  printResult(options, result, () => [
    ...topics.map((topic) => `Cases: ${topic.replaceAll("-", " ")}\n${textTable(caseRows(topic), "  ")}`),
    ...registries.map(
      ({ title, entries }) =>
        `${title}\n${textTable(
          entries.flatMap((entry) => entryRows(entry, what !== undefined)),
          "  ",
        )}`,
    ),
    what === undefined && `Every key is explained by "hugoniot list methods", "hugoniot list eos" and so on.`,
  ]);
}

export function define(command: Command): void {
  command
    .summary("built-in cases, models, equations of state and methods")
    .description("Lists the built-in cases by topic, and every name that a case may use.")
    .addArgument(new Argument("[what]", "one part, in full").choices(["cases", ...Object.keys(REGISTRIES)]))
    .option("--json", "print the list as JSON")
    .action(list);
  addExamples(command, "", "methods", "cases --json");
}
