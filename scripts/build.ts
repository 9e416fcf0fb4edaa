// Builds dist/ from the source and build/kernels. `--no-types` leaves out the declarations, which take the longest.
import { spawnSync } from "node:child_process";
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import type { Options } from "tsup";
import { licenceNotices } from "./package/notices";
import { shippedKernels } from "./package/pack-kernels";
import { unlessCurrent } from "./package/stamp";
import { zodAsNamespace } from "./package/zod-namespace";

const SOURCES = ["assembly", "bindings", "src", "scripts", "package.json", "package-lock.json", "tsconfig.json"];
const TYPES = "dist/index.d.ts";

const shared: Options = { config: false, format: "esm", target: "node20", outDir: "dist", silent: true };

function programFiles(): string[] {
  const files = existsSync("dist") ? readdirSync("dist").sort() : [];
  return files.map((file) => `dist/${file}`).filter((file) => file !== TYPES);
}

/** Bundles one entry with its libraries, and returns the files that went into it. */
async function bundle(options: Options & { format: "esm" | "cjs" }): Promise<string[]> {
  const { build } = await import("tsup");
  await build({
    ...shared,
    // Neutral resolution takes the ES builds of libraries, which shed their unused parts.
    platform: "neutral",
    external: [/^node:/, "events", "readline", "stream"],
    removeNodeProtocol: false,
    splitting: false,
    minify: true,
    metafile: true,
    esbuildPlugins: [zodAsNamespace] as Options["esbuildPlugins"],
    esbuildOptions(settings) {
      settings.mainFields = ["module", "main"];
      settings.supported = { "dynamic-import": options.format === "esm" };
    },
    ...options,
  });
  const metafile = `dist/metafile-${options.format}.json`;
  const { inputs } = JSON.parse(readFileSync(metafile, "utf8"));
  rmSync(metafile);
  return Object.keys(inputs);
}

/** A short run compiles what most runs need, for src/cli/launch.ts to save. */
function saveBytecode(): void {
  const args = ["dist/cli.js", "run", "sod", "--out", "build/first-run", "--force"];
  spawnSync(process.execPath, args, {
    env: { ...process.env, HUGONIOT_SAVE_BYTECODE: "1" },
    stdio: ["ignore", "ignore", 2],
  });
}

async function buildProgram(): Promise<void> {
  for (const file of programFiles()) rmSync(file, { recursive: true });
  const inputs = [
    ...(await bundle({ format: "esm", entry: { index: "src/index.ts", cli: "src/cli/launch.ts" } })),
    ...(await bundle({
      format: "cjs",
      entry: { "cli-program": "src/cli/main.ts" },
      define: { "import.meta.url": "programUrl" },
    })),
    ...(await (await import("./package/browser")).buildForBrowsers()),
  ];
  writeFileSync("dist/THIRD-PARTY-NOTICES.txt", licenceNotices(inputs));
  for (const file of shippedKernels()) cpSync(`build/kernels/${file}`, `dist/kernels/${file}`);
  chmodSync("dist/cli.js", 0o755);
  const { caseJsonSchema } = await import("../src/methods/json-schema");
  writeFileSync("dist/case.schema.json", JSON.stringify(caseJsonSchema(), null, 2) + "\n");
  saveBytecode();
}

async function buildTypes(): Promise<void> {
  const { build } = await import("tsup");
  const compilerOptions = { stripInternal: true, incremental: false, tsBuildInfoFile: undefined };
  await build({ ...shared, entry: { index: "src/index.ts" }, dts: { only: true, compilerOptions } });
  const foreign = /^(?:import|(?:import|export) .* from) ['"](.+)['"];$/m.exec(readFileSync(TYPES, "utf8"));
  if (foreign) {
    throw new Error(`the public types mention ${foreign[1]}, which users do not have; mark that member @internal`);
  }
}

await unlessCurrent(
  "program",
  { inputs: [...SOURCES, "cases", "examples", "build/kernels"], outputs: programFiles },
  buildProgram,
);
if (!process.argv.includes("--no-types")) {
  await unlessCurrent("types", { inputs: SOURCES, outputs: () => [TYPES] }, buildTypes);
}
