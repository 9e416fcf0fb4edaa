// The names that people give to columns and arrays.
import { InputError } from "../errors";
import { sameWord } from "../words";

const SYNONYMS: Record<string, string[]> = {
  x: ["position", "distance", "r", "radius"],
  time: ["t"],
  rho: ["density", "dens", "ρ"],
  p: ["pressure", "pres", "press"],
  T: ["temperature", "temp"],
  u: ["velocity", "vel", "vx", "ux", "velx", "velocityx", "xvelocity"],
  v: ["vy", "uy", "vely", "velocityy", "yvelocity"],
  w: ["vz", "uz", "velz", "velocityz", "zvelocity"],
  e: ["internal energy", "specific internal energy"],
  c: ["sound speed", "speed of sound"],
  h: ["depth"],
};

/** A unit in brackets after a name. */
export const UNIT = /(\([^()]*\)|\[[^[\]]*\])/g;

/** The names that a file has for ours, where the user has had to say. */
export type Renames = Record<string, string>;

function spells(heading: string, word: string): boolean {
  return [heading, heading.replace(UNIT, "")].some((text) => sameWord(text, [word]) !== undefined);
}

/** The headings that may mean `name`: those that spell it exactly, or else in any case, or else a synonym. */
export function headingsFor(name: string, headings: string[], renames: Renames = {}): number[] {
  const word = Object.hasOwn(renames, name) ? renames[name] : name;
  const claimed = Object.values(renames).filter((other) => other !== word);
  const tests = [
    (heading: string) => heading === word,
    (heading: string) => spells(heading, word),
    (heading: string) => Object.hasOwn(SYNONYMS, word) && SYNONYMS[word].some((other) => spells(heading, other)),
  ];
  const found = tests.map((test) =>
    headings.flatMap((heading, k) => (test(heading) && !claimed.some((other) => spells(heading, other)) ? k : [])),
  );
  return found.find((indices) => indices.length > 0) ?? [];
}

/** Which of the headings means `name`, if any does. `place` begins a message. */
export function findHeading(name: string, headings: string[], renames: Renames, place: string): number | undefined {
  const [first, second] = headingsFor(name, headings, renames);
  if (second !== undefined) {
    throw new InputError(`${place}: both "${headings[first]}" and "${headings[second]}" may be ${name}; rename one`);
  }
  if (first === undefined && Object.hasOwn(renames, name)) throw missingField(renames[name], headings, place);
  return first;
}

export function missingField(name: string, headings: string[], place: string): InputError {
  const found = headings.slice(0, 20).map((heading) => JSON.stringify(heading.slice(0, 40)));
  const advice = `name it so, or add columns: { ${/^\w+$/.test(name) ? name : "rho"}: <its name> }`;
  return new InputError(`${place}: nothing is named ${name} among ${found.join(", ")}; ${advice}`);
}
