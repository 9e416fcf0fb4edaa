// The kernels that ship, and their packs for the browser bundles.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { compress } from "lzma1";
import type { PackedKernels } from "../../bindings/packed-kernels";

const FOLDER = "build/kernels";
const CACHE = "node_modules/.cache/hugoniot";
/** LZMA, because modules repeat each other further back than deflate's 32 kB can see. This level looks back 8 MB. */
const LEVEL = 7;

/** Benchmarks have modules of their own, which users do not need. */
export function shippedKernels(): string[] {
  return readdirSync(FOLDER)
    .filter((file) => !file.startsWith("bench-"))
    .sort();
}

/** Base64 costs nothing once gzipped, but for 2%. */
function pack(bytes: Uint8Array): string {
  const cached = `${CACHE}/pack-${LEVEL}-${createHash("sha256").update(bytes).digest("hex").slice(0, 24)}`;
  if (!existsSync(cached)) {
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(`${cached}.${process.pid}`, compress(bytes, LEVEL));
    renameSync(`${cached}.${process.pid}`, cached);
  }
  return readFileSync(cached, "base64");
}

/** The two WebAssembly builds share a pack, which saves a fifth. The worker serves every build. Equal files are stored once. */
export function packKernels(): PackedKernels {
  const kinds = [/\.wasm$/, /^(?!worker\.).*\.js$/, /^worker\.js$/];
  const files: PackedKernels["files"] = {};
  const places = new Map<string, PackedKernels["files"][string]>();
  const packs = kinds.map((kind, index) => {
    let bytes = Buffer.alloc(0);
    for (const file of shippedKernels().filter((name) => kind.test(name))) {
      const content = readFileSync(`${FOLDER}/${file}`);
      const key = content.toString("latin1");
      if (!places.has(key)) {
        places.set(key, [index, bytes.length, bytes.length + content.length]);
        bytes = Buffer.concat([bytes, content]);
      }
      files[file] = places.get(key)!;
    }
    return pack(bytes);
  });
  return { packs, files };
}
