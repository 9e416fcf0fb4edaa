import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { withOwnPath } from "../scripts/own-path.js";
import { buildPackage, ROOT } from "./support/cli";
import { scratchFolder } from "./support/scratch";

const PROGRAM = `import { createSolver } from "hugoniot";
const solver = await createSolver({ threads: 2 });
const simulation = await solver.simulate("sod");
await simulation.run();
const density: Float64Array = simulation.field("rho");
// @ts-expect-error Internal members are not in the types.
void simulation.save;
console.log(density.length, simulation.time);
await solver.dispose();
`;

/** Packing in place would run `prepare`, which rewrites the kernels under other tests. */
function copyOfPackage() {
  buildPackage();
  const copy = scratchFolder();
  const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  for (const path of manifest.files) cpSync(join(ROOT, path), join(copy, path), { recursive: true });
  writeFileSync(join(copy, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  return copy;
}

test("the packed package installs alone, and its command, library, types and schema work, also with Vite", () => {
  const folder = scratchFolder();
  const run = (program, args, cwd = folder) =>
    execFileSync(program, args, { cwd, env: withOwnPath(), encoding: "utf8", stdio: "pipe" });
  run("npm", ["pack", "--pack-destination", folder], copyOfPackage());
  const [tarball] = readdirSync(folder);
  writeFileSync(join(folder, "package.json"), `{ "type": "module" }`);
  run("npm", ["install", "--offline", "--omit=optional", "--no-audit", "--no-fund", `./${tarball}`]);
  expect(readdirSync(join(folder, "node_modules")).filter((name) => name[0] !== ".")).toEqual(["hugoniot"]);

  const summary = JSON.parse(run(join(folder, "node_modules/.bin/hugoniot"), ["run", "sod", "--json"]));
  expect(summary.errors.rho.L1).toBeLessThan(1.42e-3);

  writeFileSync(join(folder, "program.ts"), PROGRAM);
  const flags = "--strict --skipDefaultLibCheck --module nodenext --target es2022".split(" ");
  run(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc"), ...flags, "program.ts"]);
  expect(run(process.execPath, ["program.js"])).toMatch(/400.* .*0\.2/);

  // A plain Vite project takes the drop-in, which needs nothing of Node's and so runs there too.
  writeFileSync(join(folder, "index.html"), `<script type="module" src="/program.js"></script>`);
  writeFileSync(join(folder, "vite.config.js"), "export default { build: { modulePreload: false } };");
  run(process.execPath, [join(ROOT, "node_modules/vite/bin/vite.js"), "build"]);
  const [script, ...others] = readdirSync(join(folder, "dist/assets"));
  expect(others).toEqual([]);
  expect(run(process.execPath, [join("dist/assets", script)])).toMatch(/400.* .*0\.2/);

  const shipped = (file) => readFileSync(join(folder, "node_modules/hugoniot/dist", file), "utf8");
  expect(JSON.parse(shipped("case.schema.json")).properties).toHaveProperty("grid");
  for (const library of ["commander", "yaml", "zod"])
    expect(shipped("THIRD-PARTY-NOTICES.txt")).toContain(`\n${library} `);
});
