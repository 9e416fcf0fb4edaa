// Prints what a fresh process gains, in bytes per cell, from setting up the grid that it is given and stepping it.
import { cellCount } from "../src/case/mesh";
import { createSolver } from "../src/index";
import { wavyFlow } from "./flows";

const cells: number[] = JSON.parse(process.argv[2]);
const before = process.memoryUsage.rss();
const solver = await createSolver({ threads: 1 });
const simulation = await solver.simulate(wavyFlow(cells));
await simulation.run({ steps: 2 });
console.log((process.memoryUsage.rss() - before) / cellCount({ cells }));
await solver.dispose();
