// The reference solutions of test/reference, and how far a fan is from one.
import { readdirSync, readFileSync } from "node:fs";
import type { Eos, Fan, RiemannProblem } from "../src/index";
import { largestOf } from "./extremes";

type Numbers = Record<string, number>;

export interface ReferenceFan {
  star?: object;
  speeds: object;
  samples: Numbers[];
}

export type ReferenceEntry = RiemannProblem & ReferenceFan & { id: string };

const FOLDER = new URL("../test/reference/", import.meta.url);

export function readJson<Content>(file: string): Content {
  return JSON.parse(readFileSync(new URL(file, FOLDER), "utf8"));
}

export const { jwl: JWL_POINTS, hydrogen: HYDROGEN_POINTS } = readJson<{
  jwl: { eos: Eos; rho: number; p: number; e: number; c2: number }[];
  hydrogen: Numbers[];
}>("eos-points.json");

export function referenceEntries(ids: RegExp): ReferenceEntry[] {
  return readdirSync(new URL("riemann/", FOLDER))
    .flatMap((file) => readJson<{ riemann: ReferenceEntry[] }>(`riemann/${file}`).riemann)
    .filter(({ id }) => ids.test(id));
}

/** The largest relative errors. Velocities are measured against the faster of the two outer sound speeds. */
export function fanErrors(fan: Fan, { star, speeds, samples }: ReferenceFan): { star: number; samples: number } {
  const sound = Math.max(fan.at(-Infinity).c, fan.at(Infinity).c);
  const errors = (actual: object = {}, expected: object = {}, allSpeeds = false): number[] =>
    Object.entries(expected as Numbers).map(
      ([name, value]) => ((actual as Numbers)[name] - value) / (allSpeeds || name === "u" ? sound : value),
    );
  return {
    star: largestOf([...errors(fan.star, star), ...errors(fan.speeds, speeds, true)]),
    samples: largestOf(samples.flatMap(({ xi, ...state }) => errors(fan.at(xi), state))),
  };
}
