import { resolve } from "node:path";
import { Linter } from "eslint";
import { expect, test } from "vitest";
import { importDirection } from "../scripts/import-direction.js";

const config = {
  files: ["**/*.ts"],
  plugins: { h: { rules: { importDirection } } },
  rules: { "h/importDirection": 2 },
};

test.each([
  ["src/methods/a.ts", `import "../io/csv"`, 1],
  ["src/io/a.ts", `export * from "../solver"`, 1],
  ["src/solver.ts", `import("./cli/main")`, 1],
  ["src/io/a.ts", `import "node:fs"`, 1],
  ["assembly/a.ts", `import "../bindings"`, 1],
  ["src/case/a.ts", `import "../../assembly/eos/record"`, 0],
  ["src/cli/a.ts", `import "node:fs"; import "../solver"`, 0],
])("%s: %s has %i faults", (file, code, faults) => {
  const rules = new Linter().verify(code, config, resolve(file)).map(({ ruleId }) => ruleId);
  expect(rules).toEqual(Array(faults).fill("h/importDirection"));
});
