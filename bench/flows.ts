import { cellCount } from "../src/case/mesh";
import { type Backend, type CaseInput, createSolver, type SolverOptions } from "../src/index";
import { race, report, type Runner } from "./race";

export const BACKENDS: Backend[] = ["simd", "scalar", "js"];

/** Crossing waves that steepen into shocks: no two neighbouring cells are alike, so no kernel can skip work. */
export function wavyFlow(cells: number[], scheme: CaseInput["scheme"] = {}): CaseInput {
  const velocities = {
    u: "0.4 * sin(2 * pi * (x + y))",
    v: "0.3 * cos(2 * pi * (2 * x - z))",
    w: "0.2 * sin(2 * pi * (y - x))",
  };
  return {
    eos: { type: "ideal", gamma: 1.4 },
    grid: { cells },
    initial: [
      {
        rho: "1 + 0.3 * sin(2 * pi * (3 * x + 2 * y + z))",
        p: "1 + 0.3 * cos(2 * pi * (x - 3 * y + 2 * z))",
        ...Object.fromEntries(Object.entries(velocities).slice(0, cells.length)),
      },
    ],
    boundaries: "periodic",
    scheme,
    time: { end: 1e6 },
  };
}

/** Whole steps of a case, in cell updates. */
export async function stepRunner(name: string, flow: CaseInput | string, options: SolverOptions = {}): Promise<Runner> {
  const solver = await createSolver({ threads: 1, ...options });
  const simulation = await solver.simulate(flow);
  const cells = cellCount(simulation.mesh);
  const steps = Math.ceil(2e5 / cells);
  return { name, units: steps * cells, work: () => simulation.run({ steps }), dispose: () => solver.dispose() };
}

export async function raceBackends(title: string, flow: CaseInput | string): Promise<void> {
  const runners = await Promise.all(BACKENDS.map((backend) => stepRunner(backend, flow, { backend })));
  report(title, "cell updates", await race(runners));
}
