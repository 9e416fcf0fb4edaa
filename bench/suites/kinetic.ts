import { cellCount } from "../../src/case/mesh";
import { type Backend, type CaseInput, createSolver } from "../../src/index";
import { BACKENDS, wavyFlow } from "../flows";
import { race, report, type Runner } from "../race";

/** One step at a time, always the first: a step is costly, and the trapezoidal rule's size follows the flow. */
async function firstStep(backend: Backend, flow: CaseInput): Promise<Runner> {
  const solver = await createSolver({ threads: 1, backend });
  const simulation = await solver.simulate(flow);
  const start = simulation.save();
  const work = (): Promise<void> => {
    simulation.restore(start);
    return simulation.run({ steps: 1 });
  };
  return { name: backend, units: cellCount(simulation.mesh), work, dispose: () => solver.dispose() };
}

export default async function kinetic(): Promise<void> {
  const races: [title: string, cells: number[], options: object][] = [
    ["trapezoidal rule", [128, 16], {}],
    ["Monte Carlo, 200 samples", [128, 32], { samples: 200 }],
    ["Gauss rule", [256, 256], { quadrature: "gauss" }],
    ["Gauss rule", [64, 16, 16], { quadrature: "gauss" }],
  ];
  for (const [title, cells, options] of races) {
    const flow = { ...wavyFlow(cells, { method: "kinetic", ...options }), eos: { type: "ideal", gamma: 5 / 3 } };
    const runners = await Promise.all(BACKENDS.map((backend) => firstStep(backend, flow)));
    report(`Kinetic iteration, ${title}, ${cells.join(" x ")}, one thread`, "cell updates", await race(runners));
  }
}
