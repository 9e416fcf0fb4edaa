import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";

function filesUnder(path: string): string[] {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesUnder(`${path}/${name}`));
}

function fingerprint(paths: string[]): string {
  const hash = createHash("sha256");
  for (const file of paths.flatMap(filesUnder)) hash.update(`\0${file}\0`).update(readFileSync(file));
  return hash.digest("hex");
}

/** Runs `make` unless the inputs and the outputs are as it last left them. */
export async function unlessCurrent(
  name: string,
  { inputs, outputs }: { inputs: string[]; outputs: () => string[] },
  make: () => Promise<void>,
): Promise<void> {
  const stamp = `build/${name}.stamp`;
  const source = fingerprint(inputs);
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === source + fingerprint(outputs())) return;
  rmSync(stamp, { force: true });
  console.error(`building ${name}`);
  await make();
  writeFileSync(stamp, source + fingerprint(outputs()));
}
