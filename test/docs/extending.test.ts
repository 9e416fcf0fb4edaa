import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { ROOT } from "../support/cli";
import { scratchFolder } from "../support/scratch";
import { blocksOf } from "./blocks";

/** Puts each run of added lines after the line of context before it. */
function apply(diff, folder) {
  for (const part of diff.split(/^--- /m).slice(1)) {
    const [name, ...lines] = part.trimEnd().split("\n");
    const path = join(folder, name);
    const text = existsSync(path) ? readFileSync(path, "utf8").split("\n") : [];
    let at = 0;
    for (const line of lines) {
      if (line[0] === "+") text.splice(at++, 0, line.slice(1));
      else expect((at = text.indexOf(line.slice(1)) + 1), line).toBeGreaterThan(0);
    }
    writeFileSync(path, text.join("\n"));
  }
}

const PROGRAM = `
import { createSolver } from "./src/index";
const solver = await createSolver();
const errors = [];
for (const set of [["scheme.flux=hlle"], ["eos={type: radiation, ratio: 0.4}"]]) {
  const sim = await solver.simulate("sod", set);
  await sim.run();
  errors.push(solver.errors(sim).rho.L1);
}
const eos = { type: "radiation", ratio: 0.4 };
const { star } = solver.riemann({ left: { rho: 1, p: 1, eos }, right: { rho: 0.125, p: 0.1, eos } });
console.log(JSON.stringify({ errors, star }));`;

/** A copy of the project, and ways to build kernels and to run a program in it. */
function copyOfProject() {
  const folder = scratchFolder();
  for (const name of [
    "assembly",
    "bindings",
    "src",
    "build/kernels",
    "build/cases.json",
    "package.json",
    "asconfig.json",
    "scripts",
  ]) {
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  }
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"));
  const node = (...args) => execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8", stdio: "pipe" });
  return {
    folder,
    buildKernels: (...modules) => node(join(ROOT, "build/scripts/build-kernels.js"), ...modules),
    run(contents) {
      const options = { bundle: true, packages: "external", platform: "node", format: "esm" };
      const stdin = { contents, loader: "ts", resolveDir: folder };
      buildSync({ ...options, stdin, outfile: join(folder, "build/program.js") });
      return JSON.parse(node("build/program.js"));
    },
  };
}

test("the kernel of docs/kernels.md builds, and its program prints what it says", () => {
  const { folder, buildKernels, run } = copyOfProject();
  const [kernel, program, ...others] = blocksOf("docs/kernels.md", "ts");
  expect(others).toEqual([]);
  writeFileSync(join(folder, kernel.file), kernel.code);
  buildKernels("sound");
  expect(run(program.code.replace("console.log(", 'console.log("%j", '))).toBe(2);
});

test("the flux and the EOS of docs/extending.md work when added as it says", () => {
  const { folder, buildKernels, run } = copyOfProject();
  for (const { code } of blocksOf("docs/extending.md", "diff")) apply(code, folder);
  buildKernels("euler", "eos");
  const { errors, star } = run(PROGRAM);
  expect(Math.max(...errors)).toBeLessThan(2e-3);
  // With a ratio of 0.4 it is the ideal gas of Sod's tube.
  expect(star.p).toBeCloseTo(0.303130178051, 9);
});
