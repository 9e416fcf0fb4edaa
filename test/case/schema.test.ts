import { readFileSync } from "node:fs";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { caseReference } from "../../scripts/case-reference";
import { builtInCases } from "../../src/case/built-in";
import { caseJsonSchema } from "../../src/methods/json-schema";
import { loadCase, parseCase } from "../../src/methods/read-case";
import { tube } from "./sample";

const validate = new Ajv({ strictTypes: false, strictTuples: false }).compile(
  JSON.parse(JSON.stringify(caseJsonSchema())),
);
const errorsOf = (flow) => (validate(flow) ? [] : validate.errors);

test("every built-in case fits the JSON Schema, as written and as resolved", () => {
  for (const { id, text } of builtInCases()) {
    expect(errorsOf(parse(text, { merge: true })), id).toEqual([]);
    expect(errorsOf(loadCase(id)), id).toEqual([]);
  }
});

test("shorthands fit it", () => {
  const short = { grid: { cells: 40, upper: "2 * pi" }, initial: { rho: 1, p: 1 }, boundaries: "wall" };
  expect(errorsOf({ ...tube, ...short, scheme: "finite-volume" })).toEqual([]);
});

test.each([
  { boundarys: "wall" },
  { model: "eular" },
  { eos: { type: "idael", gamma: 1.4 } },
  { eos: { type: "ideal", gamma: 1.4, pInf: 1 } },
  { eos: { type: "ideal", gamma: 0.4 } },
  { eos: { type: "ideal" } },
  { materials: { air: tube.eos } },
  { grid: { cells: [2.5] } },
  { initial: [{ roh: 1, p: 1 }] },
  { boundaries: { x: ["wall", "outflw"] } },
  { scheme: { flux: "hlc" } },
  { scheme: { clf: 0.4 } },
  { time: {} },
  { exact: { type: "sedov", enrgy: 1 } },
  { exact: { roh: "x" } },
])("%j does not fit it", (changes) => expect(errorsOf({ ...tube, ...changes })).not.toEqual([]));

test("the guide's example is a valid case", () => {
  const [, example] = /```yaml\n([^`]*)```/.exec(readFileSync("docs/case-files.md", "utf8"));
  expect(parseCase(example).grid.cells).toEqual([300, 100]);
});

test("the reference gives each key's range, default and meaning", () => {
  expect(caseReference()).toContain("| `gamma` | number > 1 | required | ratio of specific heats |");
});

test.runIf(process.env.CI === "true")("docs/case-reference.md is current (npm run docs)", () => {
  expect(readFileSync("docs/case-reference.md", "utf8")).toBe(caseReference());
});
