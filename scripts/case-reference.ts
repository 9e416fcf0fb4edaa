// The text of docs/case-reference.md, from the schemas and registries.
import { exactSpecifications } from "../src/case/exact-specifications";
import { gridKeys, outputKeys, REGION_KEYS, SECTIONS, timeKeys } from "../src/case/sections";
import { equationsOfState } from "../src/methods/eos";
import { type JsonSchema, plainJsonSchema } from "../src/methods/json-schema";
import { models } from "../src/methods/models";
import { methods } from "../src/methods/registry";
import type { Options } from "../src/methods/types";

function table(head: string[], rows: string[][]): string {
  const line = (cells: string[]): string => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [head, head.map(() => "---"), ...rows].map(line).join("\n");
}

function code(value: unknown): string {
  return `\`${typeof value === "string" ? value : JSON.stringify(value)}\``;
}

function range({ minimum, exclusiveMinimum, maximum, exclusiveMaximum }: JsonSchema): string {
  const bounds = { "≥": minimum, ">": exclusiveMinimum, "≤": maximum, "<": exclusiveMaximum };
  // Zod bounds every integer by the largest safe one.
  const stated = Object.entries(bounds).filter(([, bound]) => Math.abs(Number(bound)) < Number.MAX_SAFE_INTEGER);
  return stated.map(([sign, bound]) => ` ${sign} ${bound}`).join(" and");
}

function values(schema: JsonSchema): string {
  const options = schema.anyOf ?? schema.oneOf;
  if (options) return options.map(values).join(" or ");
  if (schema.const !== undefined) return code(schema.const);
  if (schema.enum) return schema.enum.map(code).join(", ");
  if (Array.isArray(schema.items)) return `[${(schema.items as JsonSchema[]).map(values).join(", ")}]`;
  if (schema.type === "array") return `list, each ${values((schema.items ?? {}) as JsonSchema)}`;
  if (schema.properties) return `keys ${Object.keys(schema.properties).map(code).join(", ")}`;
  const kinds: Record<string, string> = {
    number: `number${range(schema)}`,
    integer: `whole number${range(schema)}`,
    string: "text",
    boolean: "`true` or `false`",
    object: "set of keys",
  };
  return (
    [schema.type ?? []]
      .flat()
      .map((type) => kinds[type] ?? type)
      .join(" or ") || "anything"
  );
}

function optionsTable(options: Options, { allOptional = false } = {}): string {
  const rows = Object.entries(options).map(([key, option]) => {
    const schema = plainJsonSchema(option);
    const required = !allOptional && !option.safeParse(undefined).success;
    const absent = schema.default !== undefined ? code(schema.default) : required ? "required" : "";
    return [code(key), values(schema), absent, schema.description ?? ""];
  });
  return rows.length === 0 ? "" : table(["Key", "Value", "Default", "Meaning"], rows);
}

function meanings(head: string, entries: Record<string, string>): string {
  return table(
    [head, "Meaning"],
    Object.entries(entries).map(([key, meaning]) => [code(key), meaning]),
  );
}

function entries<Entry extends { about: string }>(
  registry: Record<string, Entry>,
  body: (entry: Entry) => string[],
): string[] {
  return Object.entries(registry).flatMap(([name, entry]) => [`### ${code(name)}`, entry.about, ...body(entry)]);
}

export function caseReference(): string {
  const blocks = [
    "# Case reference",
    "Every key of a case. `npm run docs` writes this page from the registries; [case files](case-files.md) is the guide.",
    meanings("Key", SECTIONS),
    "## `grid`",
    optionsTable(gridKeys()),
    "## `time`",
    optionsTable(timeKeys()),
    "## `output`",
    optionsTable(outputKeys()),
    "## `initial` and `boundaries`",
    "A boundary is `outflow`, `wall`, `periodic` or a state. A state has the variables of its model, and these keys:",
    meanings("Key", REGION_KEYS),
    "## `model` and its `parameters`",
    ...entries(models, (model) => [meanings("Variable", model.variables), optionsTable(model.parameters ?? {})]),
    "## `eos.type` and its keys",
    ...entries(equationsOfState, (eos) => [
      `Models: ${eos.models.map(code).join(", ")}.`,
      optionsTable(eos.parameters),
    ]),
    "## `scheme.method` and its keys",
    "The defaults depend on the case; the `summary.json` of a run shows those that it took.",
    ...entries(methods, ({ options }) => [optionsTable(options, { allOptional: true })]),
    "## `exact.type` and its keys",
    ...entries(exactSpecifications, ({ parameters }) => [optionsTable(parameters)]),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
