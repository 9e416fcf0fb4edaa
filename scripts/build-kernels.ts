// Builds every module of assembly/modules three times into build/kernels. Results are cached by the hash of their sources.
import { fork } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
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
import { build } from "esbuild";
import { type Build, moduleNames, readSources, type Sources } from "./kernels/sources";

const CACHE = "node_modules/.cache/hugoniot";
const OUTPUT = "build/kernels";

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
  if (existsSync(cached)) return;
  const started = performance.now();
  const code =
    target === "js"
      ? await (await import("./kernels/compile-js")).compileJs(sources)
      : await (await import("./kernels/compile-wasm")).compileWasm(sources, target);
  writeFileSync(`${cached}.${process.pid}`, code);
  renameSync(`${cached}.${process.pid}`, cached);
  console.error(`built ${file}, ${code.length} bytes, in ${((performance.now() - started) / 1000).toFixed(1)} s`);
}

/** Shares a long list of modules among child processes, each of which runs this script on its own names. */
async function compileInParallel(names: string[]): Promise<void> {
  const count = Math.min(availableParallelism(), 8);
  const shares = Array.from({ length: count }, (_, k) => names.filter((_, n) => n % count === k));
  const children = shares.filter((share) => share.length > 0).map((share) => fork(process.argv[1], share));
  const exits = await Promise.all(children.map((child) => once(child, "exit")));
  if (exits.some(([code]) => code !== 0)) throw new Error("a kernel did not compile");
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
  const stale = [...new Set(wanted.filter((job) => !existsSync(job.cached)).map(moduleOf))];
  if (only.length === 0 && stale.length > 5) await compileInParallel(stale);
  for (const job of wanted) await compile(job);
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
