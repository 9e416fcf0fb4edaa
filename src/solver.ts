import { availableBackends, type Backend, platform, Runtime } from "../bindings";
import { type ExactSolution, findExactSolution } from "./analysis/exact";
import { type ErrorNorms, measureErrors } from "./analysis/errors";
import { InputError } from "./case/errors";
import { unknownWord } from "./case/nearest";
import type { Case } from "./case/types";
import { Checkpoint } from "./methods/checkpoint/read";
import { createStepper } from "./methods/create";
import { ALONE, type Ranks } from "./methods/ranks/ranks";
import { loadCase } from "./methods/read-case";
import { type Primitives, recoverBatch, recoverState, type RecoveryProblem } from "./methods/recovery";
import type { CaseInput } from "./methods/resolve";
import { type Fan, type RiemannProblem, solveRiemann } from "./methods/riemann";
import { Simulation } from "./methods/simulation";

export interface SolverOptions {
  /** The build of the kernels. The default is the fastest that runs here. */
  backend?: Backend;
  /** The most threads that one simulation uses. The default is one per core; small grids use fewer. */
  threads?: number;
}

/** One build of the kernels, and the simulations that run on it. */
export class Solver {
  private readonly simulations = new Set<Simulation>();
  private live?: Runtime;
  readonly backend: Backend;
  /** The most threads that a simulation may get here. */
  readonly threads: number;
  /** @internal The processes that share each of its simulations. */
  ranks: Ranks = ALONE;

  /** @internal Use `createSolver`. */
  constructor(
    runtime: Runtime,
    private readonly askedThreads?: number,
  ) {
    this.live = runtime;
    this.backend = runtime.backend;
    this.threads = Math.min(askedThreads ?? platform.cores, platform.maximumThreads);
  }

  /** @internal */
  get runtime(): Runtime {
    if (!this.live) throw new Error("this solver has been disposed");
    return this.live;
  }

  /** Sets up a case, given as an object or as the id of a built-in one. `overrides` are as for `--set`. */
  async simulate(source: CaseInput | Case | string, overrides: readonly string[] = []): Promise<Simulation> {
    const flow = loadCase(source, overrides);
    const stepper = await createStepper(flow, this.runtime, this.askedThreads, this.ranks);
    const simulation: Simulation = new Simulation(flow, stepper, this.backend, () =>
      this.simulations.delete(simulation),
    );
    this.simulations.add(simulation);
    return simulation;
  }

  /** Continues from what `simulation.checkpoint()` returned. `overrides` may change `time.end` and `output`. */
  async resume(bytes: Uint8Array | ArrayBuffer, overrides: readonly string[] = []): Promise<Simulation> {
    const checkpoint = Checkpoint.of(bytes);
    const simulation = await this.simulate(checkpoint.case(overrides));
    try {
      checkpoint.restore(simulation);
      return simulation;
    } catch (error) {
      simulation.dispose();
      throw error;
    }
  }

  /** The exact solution of a Riemann problem. */
  riemann(problem: RiemannProblem): Fan {
    return solveRiemann(this.runtime, problem);
  }

  /** The primitive variables of a relativistic state. An inadmissible one is refused with the condition that it breaks. */
  recover(problem: RecoveryProblem): Primitives {
    return recoverState(this.runtime, problem);
  }

  /** As `recover`, for many states: each number of the problem and of the result becomes an array. */
  recoverBatch(problem: RecoveryProblem<ArrayLike<number>>): Primitives<Float64Array> {
    return recoverBatch(this.runtime, problem);
  }

  /** The exact solution of a case, if it declares one or is a Riemann problem. */
  exact(source: CaseInput | Case | string): ExactSolution | undefined {
    return findExactSolution(this.runtime, loadCase(source));
  }

  /** Each field's error against the exact solution, if there is one that holds at the present time. */
  errors(simulation: Simulation): Record<string, ErrorNorms> | undefined {
    const exact = findExactSolution(this.runtime, simulation.case);
    return exact && simulation.time <= (exact.validUntil ?? Infinity) ? measureErrors(simulation, exact) : undefined;
  }

  /** Disposes of every simulation that it made. */
  async dispose(): Promise<void> {
    for (const simulation of [...this.simulations]) simulation.dispose();
    this.live = undefined;
  }
}

export async function createSolver(options: SolverOptions = {}): Promise<Solver> {
  const { backend, threads, ...others } = options;
  for (const key of Object.keys(others))
    throw new InputError(unknownWord("option", key, ["backend", "threads"]), [key]);
  if (backend !== undefined && !availableBackends().includes(backend)) {
    throw new InputError(unknownWord("or unavailable backend", String(backend), availableBackends()), ["backend"]);
  }
  if (threads !== undefined && !(Number.isInteger(threads) && threads >= 1)) {
    throw new InputError(`threads is ${threads}, but must be a whole number, 1 or more`, ["threads"]);
  }
  return new Solver(await Runtime.open(backend), threads);
}
