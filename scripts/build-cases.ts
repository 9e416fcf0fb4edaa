// Gathers cases/<topic>/<id>.yaml into build/cases.json, so that listing them needs neither a file system nor a parser.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { parse } from "yaml";
import type { BuiltInCase } from "../src/case/built-in";

const cases = new Map<string, BuiltInCase>();
const paths = readdirSync("cases", { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".yaml"));
for (const path of paths.sort(new Intl.Collator("en", { numeric: true }).compare)) {
  const [, topic, id] = /^([a-z0-9-]+)[\\/]([a-z0-9.-]+)\.yaml$/.exec(path) ?? [];
  if (!id) throw new Error(`cases/${path} must be cases/<topic>/<id>.yaml, in lower case with hyphens`);
  if (cases.has(id)) throw new Error(`cases/${path} has the same id as a case in cases/${cases.get(id)?.topic}`);
  const text = readFileSync(`cases/${path}`, "utf8");
  let about: unknown;
  try {
    ({ about } = parse(text, { merge: true }) as { about?: unknown });
  } catch (error) {
    throw new Error(`cases/${path} is not valid YAML`, { cause: error });
  }
  if (typeof about !== "string") throw new Error(`cases/${path} needs an "about" line`);
  cases.set(id, { id, topic, about: about.trim(), text });
}
mkdirSync("build", { recursive: true });
writeFileSync("build/cases.json", JSON.stringify([...cases.values()]));
