import { describe, expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { InputError } from "../../src/case/errors";
import { decodeText } from "../../src/case/text";
import { applyOverrides, describeError, loadCase, locateError, parseCase } from "../../src/methods/read-case";
import { methods } from "../../src/methods/registry";
import { resolveCase } from "../../src/methods/resolve";
import { refusal, tube } from "./sample";

const text = `eos: { type: ideal, gamma: 1.4 }
grid:
  cells: [40]
initial:
  - { rho: 0.125, p: 0.1 }
  - where: x < 0.5
    rho: 1
    p: 1
time: { end: 0.2 }
`;
const complaint = (source, overrides?) =>
  describeError(refusal(() => parseCase(source, { file: "a.yaml", overrides })));

describe("case text", () => {
  test("YAML, JSON and an object give one case, named for its file", () => {
    const flow = resolveCase({ ...tube, name: "tube" });
    expect(parseCase(text, { file: "some/folder/tube.yaml" })).toEqual(flow);
    expect(parseCase(JSON.stringify({ $schema: "x", ...tube }, null, "\t"), { file: "C:\\tube.json" })).toEqual(flow);
  });

  test("what pasting leaves behind is skipped", () => {
    const pasted = `\`\`\`yaml\n// a tube\n${text.replaceAll(" ", "\u00A0")}\`\`\`\n`;
    expect(parseCase(pasted)).toEqual(resolveCase(tube));
    expect(complaint(pasted.replace("[40]", "[0]"))).toMatch(/^a.yaml:5: /);
  });

  test("anchors and merges work", () => {
    const merged = text.replace("- { rho", "- &gas { rho").replace("rho: 1\n", "<<: *gas\n");
    expect(parseCase(merged).initial[1]).toEqual({ where: "x < 0.5", rho: 0.125, p: 1 });
  });

  test.each([
    ["gamma", "gama", 'a.yaml:1: eos.gama: unknown key "gama"; did you mean "gamma"?'],
    ["    p: 1", "    P: -1", "a.yaml:8: initial.1.p: the pressure p is -1"],
    ["    p: 1\n", "", "a.yaml:6: initial.1.p: the pressure p is missing"],
    ["[40]", "\n    - 4\n    - 0", "a.yaml:5: grid.cells.1:"],
    ["[40]", "0", "a.yaml:3: grid.cells.0:"],
    ["    p: 1", "    p: 1\n    rho: 2", 'a.yaml:9: the key "rho" is given twice'],
    ["  cells", "\tcells", "a.yaml:3: the line is indented with a tab"],
    ["0.2 }", "0.2", "a.yaml:9: not valid YAML"],
    ["0.125", "0,125", /^a.yaml:5: .* decimals with a point/],
    ["0.125", "max(x, 1)", /^a.yaml:5: .* quotes around a formula/],
    ["end: 0.2", "end:0.2", /^a.yaml:9: .* a colon and a space/],
    ["x < 0.5", "!(x < 0.5)", /^a.yaml:6: .* quotes around the formula/],
    ["x < 0.5", "! (x < 0.5)", /^a.yaml:6: .* quotes around the formula/],
    ["x < 0.5", "x < 0.5 ? 1 : 0", /^a.yaml:6: .* quotes/],
    ["0.125", ".nan", "a.yaml:5: initial.0.rho: rho is NaN"],
    ["0.125", "*thin", "a.yaml:5: the alias *thin has no anchor"],
    ["[40]", "&loop [*loop]", "a.yaml:3: the alias *loop lies inside"],
    ["time", "---\ntime", "a.yaml:9: a second document"],
    ["time", "__proto__: { a: 1 }\ntime", "a.yaml:9: __proto__: unknown key"],
    [text, "", "a.yaml:1: this is not a case"],
  ])("%j as %j is refused with its line", (right, wrong, message) => {
    expect(complaint(text.replace(right, wrong))).toMatch(message);
  });

  test("text past the limits is refused", () => {
    const level = (n) => `k${n}: &k${n} [${new Array(9).fill(n === 0 ? "1" : `*k${n - 1}`)}]`;
    expect(complaint(Array.from({ length: 10 }, (_, n) => level(n)).join("\n"))).toMatch("aliases");
    expect(complaint(text + "#".repeat(1e6))).toMatch("at most 1000000");
    expect(complaint(`a: ${"[".repeat(1e5)}`)).toMatch("nest more than 32");
    expect(complaint(`constants: {${Array.from({ length: 201 }, (_, n) => `k${n}: 1`)}}`)).toMatch("at most 200");
    expect(complaint("- ".repeat(1e5))).toMatch("nest more than 32");
    expect(complaint(Array.from({ length: 40 }, (_, n) => `${" ".repeat(n)}a:`).join("\n"))).toMatch(
      "nest more than 32",
    );
  });

  test("an error that comes later finds its line", () => {
    const error = locateError(new InputError("too low", ["initial", 1, "rho"]), text.replaceAll("\n", "\r"), "a.yaml");
    expect(describeError(error)).toBe("a.yaml:7: initial.1.rho: too low");
  });

  test("an unknown id gives the nearest", () => {
    expect(refusal(() => loadCase("sedow")).message).toMatch('did you mean "sedov"');
    expect(loadCase("SOD").name).toBe("sod");
  });
});

describe("encodings", () => {
  const words = "about: \u201cdon\u00e9\u201d \u2013 5 \u20ac\nname: a\n";
  const little = (source) => Buffer.from(source, "utf16le");
  test.each([
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${words}`)],
    ["UTF-16LE", little(words)],
    ["UTF-16LE with a mark and CRLF", little(`\uFEFF${words.replaceAll("\n", "\r\n")}`)],
    ["UTF-16BE", little(words).swap16()],
    ["UTF-16BE with a mark", little(`\uFEFF${words}`).swap16()],
    ["Windows-1252 with CR", Buffer.from("about: \x93don\xe9\x94 \x96 5 \x80\rname: a\r", "latin1")],
  ])("%s", (_, bytes) => expect(decodeText(bytes)).toBe(words));

  test("a stray byte does not spoil UTF-8", () => {
    expect(decodeText(Buffer.concat([Buffer.from(words), Buffer.from([0xe9])]))).toBe(`${words}\uFFFD`);
  });
});

describe("overrides", () => {
  const plane = { ...tube, grid: { cells: [40, 10] }, boundaries: "periodic" };
  test.each([
    ["scheme.flux=roe", { scheme: { flux: "roe" } }],
    ["EOS.Gamma = 5/3", { eos: { type: "ideal", gamma: "5/3" } }],
    ["grid.cells=200", { grid: { cells: [200, 50] } }],
    ["grid.cells=[200]", { grid: { cells: [200] } }],
    ["grid.cells=8x6", { grid: { cells: [8, 6] } }],
    ["grid.cells[1]=3", { grid: { cells: [40, 3] } }],
    ["initial.1=null", { initial: [tube.initial[0]] }],
    ["initial.2={rho: 2, p: 3}", { initial: [...tube.initial, { rho: 2, p: 3 }] }],
    ["initial.1.where=x == 0 ? 1 : 0", { initial: [tube.initial[0], { where: "x == 0 ? 1 : 0", rho: 1, p: 1 }] }],
    ["boundaries.y=wall", { boundaries: { x: "periodic", y: "wall" } }],
    ["boundaries.y.1=wall", { boundaries: { x: "periodic", y: ["periodic", "wall"] } }],
    ["boundaries=null", { boundaries: undefined }],
    ["output.every=null", {}],
  ])("%s", (setting, changes) => {
    const before = structuredClone(plane);
    expect(applyOverrides(plane, [setting])).toEqual({ ...plane, ...changes });
    expect(plane).toEqual(before);
  });

  test("a bad setting is blamed, and the file only for its own faults", () => {
    expect(complaint(text, ["grid.cels=5"])).toMatch(/^--set grid.cels=5: grid.cels: .*did you mean "cells"/);
    expect(complaint(text, ["initial.5.p=1"])).toMatch(/^--set initial.5.p=1: .*no entry 5/);
    expect(complaint(text, ["grid.cells"])).toMatch(/^the setting .* key.path=value/);
    expect(complaint(text.replace("1.4", "1"), ["grid.cells=5"])).toMatch(/^a.yaml:1: eos.gamma/);
  });

  test("prototypes are out of reach", () => {
    for (const key of ["__proto__.bad", "constructor.prototype.bad", "initial.__proto__.bad", "initial.length"]) {
      expect(refusal(() => loadCase(tube, [`${key}=1`])).path.length).toBeGreaterThan(0);
    }
    expect([{}.bad, [].bad]).toEqual([undefined, undefined]);
  });

  test("a change of method drops the file's options that no longer apply, but not the user's", () => {
    const options = { cfl: z.number(), flux: z.enum(["own"]) };
    methods.trial = { about: "", options, resolve: (flow) => flow.scheme, create: undefined };
    onTestFinished(() => void delete methods.trial);
    const flow = { ...tube, scheme: { cfl: 0.3, flux: "hllc", integrator: "rk4" } };
    expect(loadCase(flow, ["scheme.method=trial"]).scheme).toEqual({ method: "trial", cfl: 0.3 });
    expect(refusal(() => loadCase(flow, ["scheme.integrator=rk4", "scheme.method=trial"])).message).toMatch(
      "unknown key",
    );
  });
});
