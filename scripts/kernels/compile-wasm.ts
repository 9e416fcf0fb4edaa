import { readFileSync } from "node:fs";
import asc from "assemblyscript/asc";
import binaryen from "binaryen";
import "./lane-transform";
import type { Sources } from "./sources";

export async function compileWasm(sources: Sources, target: "simd" | "scalar"): Promise<Uint8Array> {
  // Large enough for any one formula; exp, log and their like stay calls.
  binaryen.setFlexibleInlineMaxSize(160);
  let binary: Uint8Array | undefined;
  const [entry] = sources.keys();
  const { error, stderr } = await asc.main([entry, "--target", target, "--outFile", "kernel.wasm"], {
    readFile: (path) => (path === "asconfig.json" ? readFileSync(path, "utf8") : (sources.get(path) ?? null)),
    writeFile: (_, contents) => void (binary = contents as Uint8Array),
  });
  if (error || !binary) throw new Error(stderr.toString() || error?.message);
  if (hasStaticData(binary)) {
    throw new Error(`${entry} has static data (a string, an array, a class or Math.*); kernels share one memory`);
  }
  return binary;
}

function hasStaticData(binary: Uint8Array): boolean {
  const module = binaryen.readBinary(binary);
  // Binaryen's typings still have this method's old name.
  const segments = (module as unknown as { getNumDataSegments(): number }).getNumDataSegments();
  module.dispose();
  return segments > 0;
}
