import Benchmark from "benchmark";

/** One contestant. Each call of `work` does `units` of the race's unit and returns when they are done. */
export interface Runner {
  name: string;
  units: number;
  work(): void | Promise<void>;
  dispose?(): void | Promise<void>;
}

/** Units per second of each runner, one entry per round. */
export type Rates = Record<string, number[]>;

export const ROUNDS = 11;
const SECONDS_PER_ROUND = 0.1;

function secondsPerCall(runner: Runner): Promise<number> {
  return new Promise((resolve, reject) => {
    const benchmark = new Benchmark(runner.name, {
      defer: true,
      delay: 0,
      minSamples: 1,
      maxTime: SECONDS_PER_ROUND,
      fn: (deferred: { resolve(): void }) => void Promise.resolve(runner.work()).then(() => deferred.resolve(), reject),
      onComplete: () => resolve(median(benchmark.stats.sample)),
    });
    benchmark.run();
  });
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Times the runners in turn, round after round, so that a machine whose speed drifts treats them alike. */
export async function race(runners: Runner[]): Promise<Rates> {
  const rates: Rates = Object.fromEntries(runners.map(({ name }) => [name, []]));
  // The first round only warms up the compilers.
  for (let round = 0; round <= ROUNDS; round++) {
    for (const runner of runners) {
      const seconds = await secondsPerCall(runner);
      if (round > 0) rates[runner.name].push(runner.units / seconds);
    }
  }
  for (const runner of runners) await runner.dispose?.();
  return rates;
}

/** The median of the round-by-round ratios, with their range. */
export function ratio(rates: Rates, name: string, other: string): string {
  const ratios = rates[name].map((rate, round) => rate / rates[other][round]);
  return `${median(ratios).toFixed(2)} (${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)})`;
}

/** Prints each runner's speed, and how many times faster the first is. */
export function report(title: string, unit: string, rates: Rates): void {
  const names = Object.keys(rates);
  const width = Math.max(...names.map((name) => name.length));
  console.log(`\n${title}`);
  for (const name of names) {
    const versus = name === names[0] ? "" : `   ${names[0]} / ${name} = ${ratio(rates, names[0], name)}`;
    console.log(
      `  ${name.padEnd(width)} ${(median(rates[name]) / 1e6).toPrecision(3).padStart(8)} million ${unit} per second${versus}`,
    );
  }
}
