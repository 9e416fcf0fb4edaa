import { readFileSync } from "node:fs";
import asc from "assemblyscript/asc";
import binaryen from "binaryen";
import { FIXED_SECTION } from "../../bindings/specialise";
import "./lane-transform";
import { rewriteWasm } from "./rewrite-wasm";
import type { Sources } from "./sources";

export async function compileWasm(sources: Sources, target: "simd" | "scalar"): Promise<Uint8Array> {
  // Large enough for any one formula; exp, log and their like stay calls.
  binaryen.setFlexibleInlineMaxSize(160);
  // Lets loads whose value is not used be dropped.
  binaryen.setTrapsNeverHappen(true);
  let binary: Uint8Array | undefined;
  const [entry] = sources.keys();
  const names = process.env.HUGONIOT_KERNEL_NAMES ? ["--debug"] : [];
  const { error, stderr } = await asc.main([entry, "--target", target, "--outFile", "kernel.wasm", ...names], {
    readFile: (path) => (path === "asconfig.json" ? readFileSync(path, "utf8") : withDecorators(sources.get(path))),
    writeFile: (_, contents) => void (binary = contents as Uint8Array),
  });
  if (error || !binary) throw new Error(stderr.toString() || error?.message);
  return rewritten(binary, sources);
}

/** TypeScript has no decorators on functions, so kernels end a doc comment with the one that they need. */
function withDecorators(source: string | undefined): string | null {
  return source?.replace(/@inline\s*\*\//g, "*/ @inline") ?? null;
}

function fixedSettingsOf(sources: Sources): Set<string> {
  const declarations = [...sources.values()].flatMap((text) => [
    ...text.matchAll(/declare const (\w+): (?:bool|Fixed);/g),
  ]);
  return new Set(declarations.map((match) => match[1]));
}

function rewritten(binary: Uint8Array, sources: Sources): Uint8Array {
  const original = binaryen.readBinary(binary);
  const plain = original.emitText();
  original.dispose();
  if (/^ \(data /m.test(plain)) {
    throw new Error(
      `${[...sources.keys()][0]} has static data (a string, an array, a class or Math.*); kernels share one memory`,
    );
  }
  const { text, markers } = rewriteWasm(plain, fixedSettingsOf(sources));
  const module = binaryen.parseText(text);
  module.setFeatures(binaryen.Features.All);
  module.addCustomSection(FIXED_SECTION, new TextEncoder().encode(JSON.stringify(markers)));
  const result = module.emitBinary();
  module.dispose();
  return result;
}
