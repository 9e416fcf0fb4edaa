// Builds dist/ from the source and build/kernels. `--no-types` leaves out the declarations, which take the longest.
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import type { Options } from "tsup";
import { licenceNotices } from "./package/notices";
import { unlessCurrent } from "./package/stamp";

const SOURCES = ["assembly", "bindings", "src", "scripts", "package.json", "package-lock.json", "tsconfig.json"];
const TYPES = "dist/index.d.ts";

const shared: Options = { config: false, format: "esm", target: "node20", outDir: "dist", silent: true };

/** esbuild sheds the unused parts of zod, four fifths of it, only when it is imported as a namespace. */
const zodAsNamespace: NonNullable<Options["esbuildPlugins"]>[number] = {
  name: "zod-as-namespace",
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace('import { z } from "zod"', 'import * as z from "zod"'),
      loader: "ts",
    }));
  },
};

function programFiles(): string[] {
  const files = existsSync("dist") ? readdirSync("dist").sort() : [];
  return files.map((file) => `dist/${file}`).filter((file) => file !== TYPES);
}

async function buildProgram(): Promise<void> {
  for (const file of programFiles()) rmSync(file, { recursive: true });
  const { build } = await import("tsup");
  await build({
    ...shared,
    entry: { index: "src/index.ts", cli: "src/cli/main.ts" },
    // Neutral resolution takes the ES builds of libraries, which shed their unused parts.
    platform: "neutral",
    external: [/^node:/, "events", "readline", "stream"],
    removeNodeProtocol: false,
    splitting: true,
    minify: true,
    metafile: true,
    esbuildPlugins: [zodAsNamespace],
    banner: { js: `import{createRequire as $require}from"node:module";const require=$require(import.meta.url);` },
    esbuildOptions(options) {
      options.mainFields = ["module", "main"];
    },
  });
  const { inputs } = JSON.parse(readFileSync("dist/metafile-esm.json", "utf8"));
  rmSync("dist/metafile-esm.json");
  writeFileSync("dist/THIRD-PARTY-NOTICES.txt", licenceNotices(Object.keys(inputs)));
  cpSync("build/kernels", "dist/kernels", { recursive: true });
  chmodSync("dist/cli.js", 0o755);
  const { caseJsonSchema } = await import("../src/methods/json-schema");
  writeFileSync("dist/case.schema.json", JSON.stringify(caseJsonSchema(), null, 2) + "\n");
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

await unlessCurrent("program", { inputs: [...SOURCES, "cases", "build/kernels"], outputs: programFiles }, buildProgram);
if (!process.argv.includes("--no-types")) {
  await unlessCurrent("types", { inputs: SOURCES, outputs: () => [TYPES] }, buildTypes);
}
