// Hugoniot against Athena++, on one thread each, taking turns.
import { cellCount } from "../../src/case/mesh";
import { type CaseInput, createSolver } from "../../src/index";
import { median, type Rates, ratio, ROUNDS } from "../race";
import { Peer, type PeerRun } from "./athena";
import { magnetisedWave, type Problem, relativisticWave, soundWave, tube } from "./problems";

type Limit = { steps?: number; time?: number };

/** Cell updates in one timed run: about a third of a second of the peer's. */
const UPDATES = { euler: 2.5e6, srhd: 8e5, srmhd: 2.5e5 };

async function runOurs(flow: CaseInput, { steps, time }: Limit): Promise<PeerRun> {
  const solver = await createSolver({ threads: 1 });
  const simulation = await solver.simulate(flow);
  // The peer touches all its memory as it sets up. We do in our first step, so a run of a few steps leaves that out.
  if (steps !== undefined) await simulation.run({ steps: 1 });
  const before = { seconds: simulation.seconds, steps: simulation.steps };
  await simulation.run({ steps, until: time });
  const error = time === undefined ? NaN : solver.errors(simulation)!.rho.L1;
  await solver.dispose();
  const updates = (simulation.steps - before.steps) * cellCount(simulation.mesh);
  return { seconds: simulation.seconds - before.seconds, updates, error };
}

async function alternate(ours: () => Promise<number>, theirs: () => number): Promise<Rates> {
  const rates: Rates = { ours: [], theirs: [] };
  await ours();
  for (let round = 0; round < ROUNDS; round++) {
    rates.ours.push(await ours());
    rates.theirs.push(theirs());
  }
  return rates;
}

function row(...columns: string[]): void {
  console.log(`| ${columns.join(" | ")} |`);
}

function speedProblems(): [string, Problem][] {
  const withScheme = ({ peer, flow }: Problem, scheme: CaseInput["scheme"], highOrder = false): Problem => ({
    peer: { ...peer, highOrder },
    flow: { ...flow, scheme },
  });
  const [line, square, small] = [[4096], [512, 512], [256, 256]];
  return [
    ...[line, square, [64, 64, 64]].flatMap((cells): [string, Problem][] => [
      ["Euler wave", soundWave(cells, 0.2)],
      ["Euler tube", tube("euler", cells)],
    ]),
    ["Euler wave, SSP-RK2", withScheme(soundWave(square, 0.2), { integrator: "ssp-rk2" })],
    ["Euler wave, WENO5 + SSP-RK3", withScheme(soundWave(square, 0.2), { reconstruction: "weno5" }, true)],
    ...[line, small].flatMap((cells): [string, Problem][] => [
      ["srhd wave", relativisticWave(cells)],
      ["srhd tube", tube("srhd", cells)],
      ["srmhd wave", magnetisedWave(cells)],
      ["srmhd tube", tube("srmhd", cells)],
    ]),
  ];
}

async function compareSpeeds(peer: Peer, wanted: (title: string) => boolean): Promise<void> {
  console.log(
    "\n| million cell updates per second | cells | Hugoniot | Athena++ | its flux | ratio |\n|---|---|---|---|---|---|",
  );
  for (const [title, { peer: setting, flow }] of speedProblems().filter(([title]) => wanted(title))) {
    const binary = peer.binaryFor(setting);
    if (!binary) {
      row(title, setting.cells.join(" x "), "", `no ${setting.model} binary with ${setting.generator}`, "", "");
      continue;
    }
    const steps = Math.ceil(UPDATES[setting.model] / cellCount(setting) / (setting.highOrder ? 4 : 1));
    const speed = ({ updates, seconds }: PeerRun): number => updates / seconds / 1e6;
    const rates = await alternate(
      async () => speed(await runOurs(flow, { steps })),
      () => speed(peer.run(setting, { steps })),
    );
    const medians = [rates.ours, rates.theirs].map((values) => median(values).toPrecision(3));
    row(title, setting.cells.join(" x "), ...medians, binary.flux, ratio(rates, "ours", "theirs"));
  }
}

/** The peer's error on its grid is the goal; we take the coarsest grid, in steps of about 3 %, that meets it. */
async function timeToError(
  peer: Peer,
  title: string,
  on: (cells: number) => Problem,
  cells: number,
  time: number,
): Promise<void> {
  const setting = on(cells).peer;
  if (!peer.binaryFor(setting)) return;
  const goal = peer.run(setting, { time }).error;
  const errorOn = async (count: number): Promise<number> => (await runOurs(on(count).flow, { time })).error;
  const stride = cells / 32;
  let ours = cells / 4;
  while ((await errorOn(ours)) > goal) ours += stride;
  const rates = await alternate(
    async () => (await runOurs(on(ours).flow, { time })).seconds,
    () => peer.run(setting, { time }).seconds,
  );
  row(
    title,
    `${cells}`,
    goal.toExponential(2),
    (await errorOn(cells)).toExponential(2),
    `${ours}`,
    ratio(rates, "ours", "theirs"),
  );
}

/** `filters` keep the rows whose title contains one of them. */
export async function compareWithPeer(folder: string, filters: string[]): Promise<void> {
  const peer = new Peer(folder);
  const wanted = (title: string): boolean => filters.length === 0 || filters.some((text) => title.includes(text));
  await compareSpeeds(peer, wanted);
  if (!wanted("error")) return;
  console.log(
    "\n| L1 density error | cells per axis | Athena++ | Hugoniot | cells that we need for its error | our share of its time |",
  );
  console.log("|---|---|---|---|---|---|");
  await timeToError(peer, "Sod's tube", (n) => tube("euler", [n]), 2048, 0.25);
  await timeToError(peer, "weak sound wave in 2D, one period", (n) => soundWave([n, n], 1e-6), 128, Math.SQRT1_2);
}
