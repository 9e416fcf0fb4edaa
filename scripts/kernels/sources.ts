import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";

export type Build = "simd" | "scalar" | "js";

/** A kernel module's files by their path in the project, as one build sees them. The entry comes first. */
export type Sources = Map<string, string>;

const MODULES = "assembly/modules";

export function moduleNames(): string[] {
  return readdirSync(MODULES).map((file) => file.replace(/\.ts$/, ""));
}

function directives(text: string, name: string): string[] {
  return [...text.matchAll(new RegExp(`^// ${name}: (.+)$`, "gm"))].map((match) => match[1].trim());
}

function isVariant(file: string): boolean {
  return file.split(".").length > 2;
}

/**
 * Two comment lines in a module's entry steer this. `// include: folder` exports every file of that folder of
 * `assembly/`. `// variant: v` reads `x.v.ts` in place of `x.ts` wherever it exists, which is also how builds differ.
 */
export function readSources(name: string, build: Build): Sources {
  const entry = `${MODULES}/${name}.ts`;
  const entryText = readFileSync(entry, "utf8");
  const variants = [...{ simd: [], scalar: ["scalar"], js: ["plain"] }[build], ...directives(entryText, "variant")];
  const included = directives(entryText, "include").flatMap((folder) =>
    readdirSync(`assembly/${folder}`)
      .filter((file) => file.endsWith(".ts") && !isVariant(file))
      .map((file) => `export * from "../${folder}/${file.replace(/\.ts$/, "")}";\n`),
  );

  const sources: Sources = new Map();
  const add = (path: string, text: string): void => {
    sources.set(path, text);
    for (const [, specifier] of text.matchAll(/\bfrom "(\.[^"]*)"/g)) {
      const imported = resolveImport(path, specifier);
      if (sources.has(imported)) continue;
      const variant = variants.map((v) => imported.replace(/\.ts$/, `.${v}.ts`)).find(existsSync);
      add(imported, readFileSync(variant ?? imported, "utf8"));
    }
  };
  add(entry, entryText + included.join(""));
  return sources;
}

export function resolveImport(importer: string, specifier: string): string {
  const base = posix.join(posix.dirname(importer), specifier);
  return existsSync(`${base}.ts`) ? `${base}.ts` : `${base}/index.ts`;
}
