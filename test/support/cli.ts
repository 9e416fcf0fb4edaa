// The built command line, run as a user runs it.
import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { scratchFolder } from "./scratch";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** `npm test` builds first; vitest run alone leaves it to us. */
export function buildPackage(...flags: string[]) {
  if (process.env.npm_lifecycle_event === "test") return;
  execFileSync(process.execPath, ["--import", "tsx", "scripts/build.ts", ...flags], { cwd: ROOT, stdio: "pipe" });
}

let built = false;

export function builtCli() {
  if (!built) buildPackage("--no-types");
  built = true;
  return join(ROOT, "dist/cli.js");
}

/** An empty folder to work in for the current test. */
export function workplace() {
  const path = scratchFolder();
  const read = (file: string) => readFileSync(join(path, file), "utf8");

  /** Give the arguments as a list if any holds a space. */
  function hugoniot(args: string | string[], expectedStatus = 0) {
    const list = [builtCli(), ...(typeof args === "string" ? args.split(" ") : args)];
    const { status, stdout, stderr } = spawnSync(process.execPath, list, { cwd: path, encoding: "utf8" });
    expect(status, stderr).toBe(expectedStatus);
    expect(stderr, "a stack trace").not.toMatch(/^\s+at .*:\d+/m);
    return { stdout, stderr };
  }

  return {
    path,
    hugoniot,
    read,
    json: (args: string, expectedStatus = 0) => JSON.parse(hugoniot(`${args} --json`, expectedStatus).stdout),
    write: (file: string, content: string | Uint8Array) => writeFileSync(join(path, file), content),
    files: (folder = ".") =>
      readdirSync(join(path, folder))
        .filter((file) => !file.startsWith("."))
        .sort(),
    columns(file: string): Record<string, number[]> {
      const [names, ...rows] = read(file)
        .trimEnd()
        .split("\n")
        .map((line) => line.split(","));
      return Object.fromEntries(names.map((name, k) => [name, rows.map((row) => parseFloat(row[k]))]));
    },
  };
}
