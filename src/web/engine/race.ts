import { availableBackends, type Backend } from "../../../bindings";
import { cellCount } from "../../case/mesh";
import type { Case } from "../../case/types";
import type { SavedState, Simulation } from "../../methods/simulation";
import { createSolver } from "../../solver";

export interface Racer {
  backend: Backend;
  threads: number;
}

/** How long the fastest single thread takes over a lap. */
const LAP_SECONDS = 0.15;

/** Every build on one thread, and the fastest on all threads. In each lap they take the same steps of one case. */
export class Race {
  private constructor(
    private readonly simulations: Simulation[],
    private readonly start: SavedState,
    private readonly steps: number,
  ) {}

  static async prepare(flow: Case): Promise<Race> {
    const simulations: Simulation[] = [];
    for (const backend of availableBackends()) {
      simulations.push(await (await createSolver({ backend, threads: 1 })).simulate(flow));
    }
    const threaded = await (await createSolver()).simulate(flow);
    if (threaded.threads > 1) simulations.unshift(threaded);
    else threaded.dispose();

    const pacer = simulations.find(({ threads }) => threads === 1)!;
    const start = pacer.save();
    while (pacer.seconds < LAP_SECONDS && pacer.time < flow.time.end) await pacer.run({ steps: 1 });
    return new Race(simulations, start, pacer.steps);
  }

  get racers(): Racer[] {
    return this.simulations.map(({ backend, threads }) => ({ backend, threads }));
  }

  /** Returns cell updates per second. */
  async lap(racer: number): Promise<number> {
    const simulation = this.simulations[racer];
    const before = simulation.seconds;
    let steps = 0;
    // A short case is run again and again, since a browser's clock is coarse.
    do {
      simulation.restore(this.start);
      await simulation.run({ steps: this.steps });
      steps += simulation.steps;
    } while (simulation.seconds - before < LAP_SECONDS / 3);
    return (steps * cellCount(simulation.mesh)) / (simulation.seconds - before);
  }

  /** Whether the last laps ended in the same bits. */
  agree(): boolean {
    const [first, ...others] = this.simulations;
    return first.fieldNames.every((name) => {
      const values = first.field(name);
      return others.every((other) => other.field(name).every((value, cell) => Object.is(value, values[cell])));
    });
  }
}
