// Builds every module of assembly/modules three times into build/kernels. Results are cached by the hash of their sources.
import { fork } from "node:child_process";
import { createHash } from "node:crypto";
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { availableParallelism } from "node:os";
import { setTimeout } from "node:timers/promises";
import { build } from "esbuild";
import { claim } from "./claim";
import { type Build, moduleNames, readSources, type Sources } from "./kernels/sources";

const CACHE = "node_modules/.cache/hugoniot";
const OUTPUT = "build/kernels";
const JOBS_PER_HELPER = 30;

interface Job {
  file: string;
  target: Build;
  sources: Sources;
  cached: string;
}

const toolchain = [
  "asconfig.json",
  "bindings/specialise.ts",
  "node_modules/assemblyscript/package.json",
  ...readdirSync("scripts/kernels").map((file) => `scripts/kernels/${file}`),
].map((path) => readFileSync(path, "utf8"));

const jobs: Job[] = moduleNames().flatMap((name) =>
  (["simd", "scalar", "js"] as const).map((target) => {
    const sources = readSources(name, target);
    const language = target === "js" ? "js" : "wasm";
    const hash = createHash("sha256").update(
      JSON.stringify([toolchain, process.env.HUGONIOT_KERNEL_NAMES, language, [...sources]]),
    );
    const file = target === "js" ? `${name}.js` : `${name}.${target}.wasm`;
    return { file, target, sources, cached: `${CACHE}/${hash.digest("hex").slice(0, 24)}` };
  }),
);

async function compile({ file, target, sources, cached }: Job): Promise<void> {
  const started = performance.now();
  const code =
    target === "js"
      ? await (await import("./kernels/compile-js")).compileJs(sources)
      : await (await import("./kernels/compile-wasm")).compileWasm(sources, target);
  writeFileSync(`${cached}.${process.pid}`, code);
  renameSync(`${cached}.${process.pid}`, cached);
  console.error(`built ${file}, ${code.length} bytes, in ${((performance.now() - started) / 1000).toFixed(1)} s`);
}

/** Compiles whatever no other process is at, and waits for the rest. */
async function compileAll(wanted: Job[]): Promise<void> {
  for (;;) {
    const stale = wanted.filter((job) => !existsSync(job.cached));
    if (stale.length === 0) return;
    const job = stale.find(({ cached }) => claim(`${cached}.claim`));
    if (job) await compile(job).finally(() => rmSync(`${job.cached}.claim`, { force: true }));
    else await setTimeout(200);
  }
}

/** The worker's program, as one function expression. */
async function bundleWorker(): Promise<void> {
  const { outputFiles } = await build({
    entryPoints: ["bindings/worker.ts"],
    bundle: true,
    minify: true,
    globalName: "worker",
    write: false,
  });
  writeFileSync(`${OUTPUT}/worker.js`, `(setup, ready) => {${outputFiles[0].text};worker.work(setup, ready)}`);
}

async function main(only: string[]): Promise<void> {
  mkdirSync(CACHE, { recursive: true });
  const moduleOf = (job: Job): string => job.file.split(".")[0];
  const wanted = jobs.filter((job) => only.length === 0 || only.includes(moduleOf(job)));
  // Loading the compiler takes as long as a few modules do, so helpers pay only on a long list.
  const stale = wanted.filter((job) => !existsSync(job.cached)).length;
  const count = process.send ? 0 : Math.min(availableParallelism() - 1, Math.floor(stale / JOBS_PER_HELPER));
  const helpers = Array.from({ length: count }, () => fork(process.argv[1], only));
  await compileAll(wanted).finally(() => helpers.forEach((helper) => helper.kill()));
  if (process.send) return;

  mkdirSync(OUTPUT, { recursive: true });
  for (const file of readdirSync(OUTPUT)) if (!jobs.some((job) => job.file === file)) rmSync(`${OUTPUT}/${file}`);
  for (const job of wanted) copyFileSync(job.cached, `${OUTPUT}/${job.file}`);
  await bundleWorker();
}

await main(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});
