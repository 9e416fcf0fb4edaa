// Two ranks against two independent runs, and the model of docs/mpi.md from the costs measured here.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { cellCount } from "../../src/case/mesh";
import { textTable } from "../../src/io/text-table";
import { boxOf, chooseCuts } from "../../src/methods/ranks/partition";
import type { Timings } from "../mpi-rank";
import { median, ratio } from "../race";

/** Cells of one rank. The last gives the model its costs. */
const BOXES = [
  [512, 512],
  [48, 48, 48],
  [96, 96, 96],
];
const TARGET = 0.85;

/** Assumed, not measured: what a network adds to a message, and one rank's share of its bandwidth. */
const NETWORK = { latency: 2e-6, bytesPerSecond: 2e8 };
/** The default scheme for a 3D gas: one stage, so one halo per step. */
const SCHEME = { ghosts: 2, fields: 5, reductions: 3 };
const RANK_COUNTS = [1, 8, 64, 216, 512, 1000];
const FIXED_GRID = [480, 480, 480];

function measure(): Timings | undefined {
  const program = fileURLToPath(new URL("../mpi-rank.ts", import.meta.url));
  const args = ["-n", "2", process.execPath, "--import", "tsx", program, JSON.stringify(BOXES)];
  const { error, status, stdout } = spawnSync("mpiexec", args, { encoding: "utf8", stdio: ["ignore", "pipe", 2] });
  if (error) return undefined;
  if (status !== 0) throw new Error(`mpiexec ended with status ${status}`);
  return JSON.parse(stdout);
}

/** The share of a step's time that is spent on cells. */
function efficiency(grid: number[], ranks: number, cellSeconds: number, timings: Timings): number {
  const cuts = chooseCuts(grid, ranks, SCHEME.ghosts);
  const largest = boxOf(cuts, ranks - 1);
  const faces = largest.cells.flatMap((count, axis) => (cuts[axis].length > 2 ? cellCount(largest) / count : []));
  const byteSeconds = timings.haloByte + 1 / NETWORK.bytesPerSecond;
  const halo = faces.reduce(
    (sum, face) =>
      sum + 2 * (timings.message + NETWORK.latency + 8 * SCHEME.fields * SCHEME.ghosts * face * byteSeconds),
    0,
  );
  const reductions = SCHEME.reductions * Math.ceil(Math.log2(ranks)) * (timings.reduction + NETWORK.latency);
  return (cellSeconds * cellCount({ cells: grid })) / ranks / (cellSeconds * cellCount(largest) + halo + reductions);
}

function printModel(timings: Timings): void {
  const { box, independent } = timings.steps.at(-1)!;
  const cellSeconds = median(independent) / cellCount({ cells: box });
  const shown = (value: number, unit: string): string => `${value.toPrecision(3)} ${unit}`;
  const costs = [
    ["c, a cell's step", shown(1e9 * cellSeconds, "ns")],
    ["m, an empty exchange", shown(1e6 * timings.message, "µs")],
    ["r, a reduction over two ranks", shown(1e6 * timings.reduction, "µs")],
    ["h, a byte of halo", shown(1e9 * timings.haloByte, "ns")],
  ];
  console.log(`\nCosts measured on one machine\n${textTable(costs, "  ")}`);

  const rows = RANK_COUNTS.map((ranks) => {
    const grown = box.map((count) => count * Math.round(Math.cbrt(ranks)));
    const shares = [grown, FIXED_GRID].map((grid) => efficiency(grid, ranks, cellSeconds, timings).toFixed(2));
    return [String(ranks), ...shares];
  });
  const heading = ["ranks", `${box.join(" x ")} cells each`, `${FIXED_GRID.join(" x ")} cells in all`];
  const network = `L = ${shown(1e6 * NETWORK.latency, "µs")} and B = ${NETWORK.bytesPerSecond / 1e9} GB/s per rank`;
  console.log(`\nA MODEL, not a measurement: parallel efficiency, assuming ${network}`);
  console.log(textTable([heading, ...rows], "  "));
}

export default async function mpi(): Promise<void> {
  const timings = measure();
  if (!timings) return console.log("\nThe mpi suite is skipped: it needs mpiexec (on Debian, install mpich).");
  const rows = timings.steps.map(({ box, independent, split }) => {
    const rates = {
      split: split.map((seconds) => 1 / seconds),
      independent: independent.map((seconds) => 1 / seconds),
    };
    const speed = (2 * cellCount({ cells: box })) / median(split) / 1e6;
    return [box.join(" x "), speed.toPrecision(3), ratio(rates, "split", "independent")];
  });
  const heading = ["cells per rank", "million cell updates per second", "share of the independent runs' speed"];
  console.log(`\nTwo ranks of one thread, against two independent runs at once (the target is ${TARGET})`);
  console.log(textTable([heading, ...rows], "  "));
  printModel(timings);
}
