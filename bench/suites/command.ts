// The built command: how soon it starts, and whether its memory grows over a long run with output.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { race, ratio } from "../race";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const CLI = join(ROOT, "dist/cli.js");
const PRINT_PEAK = "data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS))";

export default async function command(): Promise<void> {
  execFileSync(process.execPath, ["--import", "tsx", "scripts/build.ts", "--no-types"], { cwd: ROOT });
  const cwd = mkdtempSync(join(tmpdir(), "hugoniot-bench-"));
  const node = (...args: string[]): string => execFileSync(process.execPath, args, { cwd, encoding: "utf8" });

  const rates = await race([
    { name: "node", units: 1, work: () => void node("-e", "0") },
    { name: "sod", units: 1, work: () => void node(CLI, "run", "sod") },
  ]);
  console.log(`\nhugoniot run sod takes ${ratio(rates, "node", "sod")} times as long as node -e 0`);

  for (const snapshots of [100, 400]) {
    const changes = ["grid.cells=256", "output.every=1e-3", `time.end=${snapshots * 1e-3}`].flatMap((change) => [
      "--set",
      change,
    ]);
    const kilobytes = Number(
      node("--import", PRINT_PEAK, CLI, "run", "kelvin-helmholtz", ...changes)
        .trim()
        .split("\n")
        .at(-1),
    );
    console.log(`Peak memory of a run with ${snapshots} snapshots: ${(kilobytes / 1024).toFixed(0)} MiB`);
  }
  rmSync(cwd, { recursive: true });
}
