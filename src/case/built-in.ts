import catalogue from "../../build/cases.json";
import { InputError } from "./errors";
import { nearestWord } from "./nearest";
import { sameWord, shown } from "./words";

export interface BuiltInCase {
  id: string;
  /** Its folder under cases/. */
  topic: string;
  about: string;
  /** The case file. */
  text: string;
}

export function builtInCases(): BuiltInCase[] {
  return (catalogue as BuiltInCase[]).map((entry) => ({ ...entry }));
}

export function builtInCase(id: string): BuiltInCase {
  const all = builtInCases();
  const ids = all.map((entry) => entry.id);
  const found = sameWord(id, ids);
  if (found !== undefined) return all[ids.indexOf(found)];
  const nearest = nearestWord(id, ids);
  const hint = nearest === undefined ? "." : `; did you mean "${nearest}"?`;
  throw new InputError(`unknown case ${shown(id)}${hint} "hugoniot list" shows them all`);
}
