import { expect, test } from "vitest";
import { builtInCases } from "../../src/case/built-in";
import { methods } from "../../src/methods/registry";
import { workplace } from "../support/cli";

test("list shows every case and every registry", () => {
  const { hugoniot, json } = workplace();
  const listed = json("list");
  expect(listed.cases.map(({ id }) => id)).toEqual(builtInCases().map(({ id }) => id));
  expect(listed.methods.map(({ name }) => name)).toEqual(Object.keys(methods));
  expect(listed.methods[0].keys.find(({ name }) => name === "flux").choices.hllc).toMatch(/\w/);
  expect(hugoniot("list").stdout).toMatch(/Cases: shock tubes[^]*sod +Sod[^]*stiffened[^]*weno5/);
});

test("the starter case runs, and is not overwritten", () => {
  const { hugoniot, json, write, read } = workplace();
  hugoniot("init");
  write("case.yaml", read("case.yaml").replace("# scheme:", "scheme:"));
  expect(hugoniot("init", 2).stderr).toContain("--force");
  expect(json("run case.yaml")).toMatchObject({ time: 0.2, case: { scheme: { cfl: 0.8 } } });
});

test("a copy of a built-in case is that case, under its file's name", () => {
  const { hugoniot, json } = workplace();
  hugoniot("init mine.json --from lax");
  expect(json("run mine.json").case).toEqual({ ...json("run lax").case, name: "mine" });
});

test("help names every command, and a command's help has examples", () => {
  const { hugoniot } = workplace();
  expect(hugoniot([]).stdout).toMatch(/run [^]*riemann [^]*converge [^]*compare [^]*list [^]*init /);
  expect(hugoniot("compare --help").stdout).toMatch(/Examples:\n +hugoniot compare sod/);
});
