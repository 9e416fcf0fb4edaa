#!/usr/bin/env node
// dist/cli.js. Compiling JavaScript is most of a short run, so this loads the program with the bytecode that the build
// saved. Another Node, or another kind of machine, finds no bytecode and compiles as usual.
import { createRequire } from "node:module";

// Importing a built-in module would load all of its lazy parts.
const load = createRequire(import.meta.url);
const { existsSync, readFileSync, writeFileSync } = load("node:fs") as typeof import("node:fs");
const { Script } = load("node:vm") as typeof import("node:vm");

const program = new URL("cli-program.cjs", import.meta.url);
const bytecode = new URL(`cli-${process.version}-${process.platform}-${process.arch}.bytecode`, import.meta.url);

const script = new Script(`(require, programUrl) => {${readFileSync(program, "utf8")}\n}`, {
  filename: program.href,
  cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
});
if (process.env.HUGONIOT_SAVE_BYTECODE) process.once("exit", () => writeFileSync(bytecode, script.createCachedData()));
script.runInThisContext()(load, program.href);
