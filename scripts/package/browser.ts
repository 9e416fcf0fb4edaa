// The bundles that run in browsers, each with the kernels inside it.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { build, type BuildOptions } from "esbuild";
import { licenceNotices } from "./notices";
import { packKernels } from "./pack-kernels";
import { zodAsNamespace } from "./zod-namespace";

/** These files are copied about alone, so each carries its licences. Returns the files that went in. */
async function bundle(entry: string, outfile: string, options: BuildOptions): Promise<string[]> {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    minify: true,
    platform: "browser",
    target: "es2022",
    plugins: [zodAsNamespace],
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
  mkdirSync("dist", { recursive: true });
  copyFileSync("examples/drop-in.html", "dist/drop-in.html");
  return bundle("src/index.ts", "dist/hugoniot.browser.js", { format: "esm", define });
}
