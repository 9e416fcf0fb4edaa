// The bundles that run in browsers, each with the kernels inside it.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { build, type BuildOptions, type Plugin } from "esbuild";
import { licenceNotices } from "./notices";
import { packKernels } from "./pack-kernels";
import { zodAsNamespace } from "./zod-namespace";

/** Parts of libraries that their classes hold on to, but only the build itself calls: JSON Schema, and compression. */
const withoutUnusedParts: Plugin = {
  name: "without-unused-parts",
  setup(build) {
    build.onLoad({ filter: /zod.v4.core.(to-json-schema|json-schema-processors)\.js$/ }, () => ({
      contents: "exports.createStandardJSONSchemaMethod = () => undefined;",
    }));
    build.onLoad({ filter: /lzma1.lib.encoder\.js$/ }, () => ({ contents: "export class Encoder {}" }));
  },
};

/** These files are copied about alone, so each carries its licences. Returns the files that went in. */
async function bundle(entry: string, outfile: string, options: BuildOptions): Promise<string[]> {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    minify: true,
    platform: "browser",
    target: "es2022",
    plugins: [zodAsNamespace, withoutUnusedParts],
    ...options,
    metafile: true,
    write: false,
  });
  const inputs = Object.entries(metafile.outputs[outfile].inputs).flatMap(([file, { bytesInOutput }]) =>
    bytesInOutput > 0 ? file : [],
  );
  const notices = `${readFileSync("LICENSE", "utf8")}\n${licenceNotices(inputs)}`.replaceAll("*/", "* /");
  writeFileSync(outfile, `${outputFiles[0].text}/*! ${notices}*/\n`);
  return inputs;
}

export async function buildForBrowsers(): Promise<string[]> {
  const define = { PACKED_KERNELS: JSON.stringify(packKernels()) };
  mkdirSync("dist/playground", { recursive: true });
  copyFileSync("examples/drop-in.html", "dist/drop-in.html");
  copyFileSync("src/web/index.html", "dist/playground/index.html");
  return [
    ...(await bundle("src/index.ts", "dist/hugoniot.browser.js", { format: "esm", define })),
    // A classic script, so that the page also opens from a disk.
    ...(await bundle("src/web/main.ts", "dist/playground/playground.js", { format: "iife", define })),
    ...(await bundle("src/web/style.css", "dist/playground/playground.css", {})),
  ];
}
