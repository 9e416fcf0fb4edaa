import { z } from "zod";

/** An option whose values are the names of a registry. */
export function nameIn(registry: object, about: string): z.ZodType {
  return z.enum(Object.keys(registry)).describe(about);
}

/** "a, b or c" */
export function alternatives(names: string[]): string {
  return names.length < 2 ? names.join("") : `${names.slice(0, -1).join(", ")} or ${names.at(-1)}`;
}
