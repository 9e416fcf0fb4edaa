import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { stepRunner, wavyFlow } from "../flows";
import { race, report } from "../race";

/** In a process of its own, where nothing that other suites have left is freed meanwhile. */
function printMemory(cells: number[]): void {
  const program = fileURLToPath(new URL("../memory-runner.ts", import.meta.url));
  const bytes = Number(execFileSync(process.execPath, [...process.execArgv, program, JSON.stringify(cells)]));
  console.log(`\nResident memory of ${cells.join(" x ")} cells: ${bytes.toFixed(1)} bytes per cell`);
}

export default async function gridSize(): Promise<void> {
  printMemory([192, 192, 192]);
  for (const sizes of [
    [
      [512, 512],
      [2048, 2048],
    ],
    [
      [64, 64, 64],
      [256, 256, 256],
    ],
  ]) {
    const runners = await Promise.all(sizes.map((cells) => stepRunner(cells.join(" x "), wavyFlow(cells))));
    report("Small and large grids, default scheme, one thread", "cell updates", await race(runners));
  }
}
