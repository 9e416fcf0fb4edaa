import { isMapping } from "../words";

/** By a key that only it has, what each part of a case takes from its file. */
const CONTENTS = { values: ["axes", "values"], points: ["points"], rho: ["rho", "p", "e", "c", "T"] };

/** A replacer for JSON and YAML that names a case's files and leaves out what was read from them. */
export function withoutFileContents(_key: unknown, value: unknown): unknown {
  if (!isMapping(value)) return value;
  const { file, read, ...rest } = value;
  const keys = Object.entries(CONTENTS).find(([key]) => typeof rest[key] === "object")?.[1];
  if (typeof file !== "string" || !keys) return value;
  for (const key of keys) delete rest[key];
  return { file, ...(read as object), ...rest };
}
