import { Runtime } from "../../bindings";
import { type Backend, createSolver } from "../../src/index";
import { cellCount } from "../../src/case/mesh";
import { loadCase } from "../../src/methods/read-case";
import { race, report, type Runner } from "../race";
import { randomStencils, stencilFlagger } from "../switches";

const RECONSTRUCTIONS = ["hybrid", "hybrid-roots", "weno5"];

/** The same steps of a case again and again, from a time at which its waves have formed. */
async function windowRunner(
  id: string,
  reconstruction: string,
  from: number,
  steps: number,
  backend: Backend,
  changes: string[],
): Promise<Runner> {
  const solver = await createSolver({ backend, threads: 1 });
  const settings = [`scheme.reconstruction=${reconstruction}`, "scheme.flux=lax-friedrichs", ...changes];
  const simulation = await solver.simulate(loadCase(id, settings));
  await simulation.run({ until: from });
  const start = simulation.save();
  const work = (): Promise<void> => {
    simulation.restore(start);
    return simulation.run({ steps });
  };
  return { name: reconstruction, units: steps * cellCount(simulation.mesh), work, dispose: () => solver.dispose() };
}

export default async function hybridWeno(): Promise<void> {
  const windows: [id: string, from: number, steps: number, backend: Backend, ...changes: string[]][] = [
    ["zhao-sod", 0, 200, "simd"],
    ["zhao-sod", 0, 200, "scalar"],
    ["zhao-gas-water-2", 0, 150, "simd"],
    ["zhao-gas-water-2", 5e-5, 40, "simd", "grid.cells=2000"],
    ["zhao-helium-bubble", 0.25, 8, "simd"],
    ["zhao-water-bubble", 0.12, 8, "simd"],
  ];
  for (const [id, from, steps, backend, ...changes] of windows) {
    const runners = await Promise.all(
      RECONSTRUCTIONS.map((name) => windowRunner(id, name, from, steps, backend, changes)),
    );
    report(
      `${[id, ...changes].join(", ")}, ${steps} steps from t = ${from}, ${backend}, one thread`,
      "cell updates",
      await race(runners),
    );
  }

  const stencils = randomStencils(20_000);
  const flag = stencilFlagger(await Runtime.open(), stencils);
  const switches = [false, true].map((byRoots) => ({
    name: byRoots ? "roots of the cubic" : "signs of the slope",
    units: stencils.length,
    work: () => void flag(byRoots),
  }));
  report("The two switches alone", "stencils", await race(switches));
}
