import { z } from "zod";
import { bareSchema } from "../case/conform";
import { InputError } from "../case/errors";

type Registry = Record<string, { about: string }>;

const registries = new WeakMap<object, Registry>();

/** An option whose values are the names of a registry. */
export function nameIn(registry: Registry, about: string): z.ZodType {
  const option = z.enum(Object.keys(registry)).describe(about);
  registries.set(option, registry);
  return option;
}

/** The names that an option may take, if it takes names, each with what its registry says of it. */
export function choicesOf(option: z.ZodType): Record<string, string> {
  const bare = bareSchema(option);
  const names = bare instanceof z.ZodEnum ? bare.options : [];
  return Object.fromEntries(names.map((name) => [name, registries.get(bare)?.[name].about ?? ""]));
}

/** "a, b or c" */
export function alternatives(names: string[]): string {
  return names.length < 2 ? names.join("") : `${names.slice(0, -1).join(", ")} or ${names.at(-1)}`;
}

/** Refuses a case, and blames one key of its scheme. */
export function refuseOption(key: string, message: string): never {
  throw new InputError(message, ["scheme", key]);
}
