// Hands the points of a sweep to processes of this machine, each of which takes the next as soon as it is free.
import { type ChildProcess, fork } from "node:child_process";
import type { Backend } from "../../../bindings";
import { createSolver, type Solver } from "../../solver";
import type { SweepPoint } from "./grid";
import { failed, type Outcome, runPoint } from "./point";

export interface Crew {
  /** How many points run at once. */
  jobs: number;
  /** The threads of each. */
  threads: number;
  backend: Backend;
}

export type OnOutcome = (index: number, outcome: Outcome) => void;

type Order = Omit<Crew, "jobs"> & { point: SweepPoint };

/** The hidden flag of `sweep` that makes it a worker. */
export const WORKER_FLAG = "--worker";

/** A worker's whole life. It ends with its parent. */
export function serveOrders(): void {
  let solver: Solver | undefined;
  process.on("disconnect", () => process.exit());
  process.on("message", async ({ point, ...options }: Order) => {
    solver ??= await createSolver(options);
    process.send!(await runPoint(solver, point));
  });
}

/** A process that runs one point at a time. If it dies, that point fails and the next gets a new process. */
class Worker {
  private child?: ChildProcess;
  private settle?: (outcome: Outcome) => void;

  run(order: Order): Promise<Outcome> {
    return new Promise((resolve) => {
      this.settle = resolve;
      (this.child ??= this.start()).send(order);
    });
  }

  stop(): void {
    this.child?.kill();
  }

  private start(): ChildProcess {
    const stdio = ["ignore", "ignore", "inherit", "ipc"] as const;
    const child = fork(process.argv[1], ["sweep", "-", WORKER_FLAG], { stdio: [...stdio], serialization: "advanced" });
    const lose = (reason: string): void => {
      if (this.child !== child) return;
      this.child = undefined;
      this.settle!(failed(`the process that ran this point ${reason}`));
    };
    child.on("message", (outcome: Outcome) => this.settle!(outcome));
    child.on("error", (error) => lose(`could not be reached: ${error.message}`));
    child.on("exit", (status, signal) => lose(signal ? `was ended by ${signal}` : `ended with status ${status}`));
    return child;
  }
}

/** Reports each point as it ends, in any order. One job runs in this process. */
export async function runPoints(points: SweepPoint[], { jobs, ...options }: Crew, report: OnOutcome): Promise<void> {
  let next = 0;
  const drain = async (run: (point: SweepPoint) => Promise<Outcome>): Promise<void> => {
    for (let index = next++; index < points.length; index = next++) report(index, await run(points[index]));
  };
  if (jobs === 1) {
    const solver = await createSolver(options);
    return drain((point) => runPoint(solver, point)).finally(() => solver.dispose());
  }
  const workers = Array.from({ length: jobs }, () => new Worker());
  try {
    await Promise.all(workers.map((worker) => drain((point) => worker.run({ ...options, point }))));
  } finally {
    next = points.length;
    for (const worker of workers) worker.stop();
  }
}
