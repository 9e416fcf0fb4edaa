import { cellCount } from "../../src/case/mesh";
import { createSolver } from "../../src/index";
import { stepRunner, wavyFlow } from "../flows";
import { race, report } from "../race";

/** What the process gains from setting up a grid and stepping it. */
async function printMemory(cells: number[]): Promise<void> {
  const before = process.memoryUsage.rss();
  const solver = await createSolver({ threads: 1 });
  const simulation = await solver.simulate(wavyFlow(cells));
  await simulation.run({ steps: 2 });
  const bytes = (process.memoryUsage.rss() - before) / cellCount({ cells });
  await solver.dispose();
  console.log(`\nResident memory of ${cells.join(" x ")} cells: ${bytes.toFixed(1)} bytes per cell`);
}

export default async function gridSize(): Promise<void> {
  await printMemory([192, 192, 192]);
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
