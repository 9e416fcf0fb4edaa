import { FlowError, short } from "../../case/errors";
import type { Case } from "../../case/types";
import { commonError } from "../ranks/agreement";

/** The outcome of trying a step: whether every stage was physical, and the largest signal rate after the last. */
export interface Attempt {
  physical: boolean;
  rate: number;
}

/** One step of a method, which may be tried at several lengths. */
export interface Trial<Outcome extends Attempt> {
  /** The largest signal rate at the start. */
  rate: number;
  /** Where that is. */
  fastest(): { cell: number[]; position: number[] };
  attempt(step: number): Outcome;
  failure(outcome: Outcome, advice: string): FlowError;
}

const MOST_RETRIES = 12;
/** Multiples of the stable CFL number past which a step is taken again, and past which a fixed step stops the run. */
const TOO_LONG = 1.1;
const FAR_TOO_LONG = 1.5;

/** Takes a step again, shorter, if it fails or signals outran it; and watches a fixed step, which cannot be shortened. */
export class StepControl {
  retriedSteps = 0;
  largestCfl = 0;

  constructor(
    private readonly flow: Case & { scheme: { cfl: number; fallback: boolean } },
    private readonly cflLimit: number,
  ) {}

  take<Outcome extends Attempt>(
    time: number,
    wanted: number,
    trial: Trial<Outcome>,
  ): { outcome: Outcome; step: number } {
    const { scheme } = this.flow;
    const fixed = this.flow.time.step !== undefined;
    if (fixed) this.checkFixedStep(time, wanted, trial);
    if (!(time + wanted > time)) throw commonError(this.stall(time, wanted, trial));
    let step = wanted;
    for (let retries = 0; ; retries++) {
      const outcome = trial.attempt(step);
      const mayRetry = scheme.fallback && !fixed && retries < MOST_RETRIES;
      // The signal speeds at the start say little where waves are born: at a strong jump, or in cold gas under gravity.
      const outrun = outcome.rate * step > TOO_LONG * this.cflLimit;
      if (outcome.physical && !(outrun && mayRetry)) {
        this.largestCfl = Math.max(this.largestCfl, trial.rate * step);
        if (retries > 0) this.retriedSteps++;
        return { outcome, step };
      }
      if (!mayRetry) throw trial.failure(outcome, this.advice());
      step = outcome.physical ? Math.max(scheme.cfl / outcome.rate, step / 16) : step / 2;
    }
  }

  warnings(): string[] {
    if (this.flow.time.step === undefined || this.largestCfl <= this.cflLimit * (1 + 1e-9)) return [];
    return [
      `the fixed step reached a CFL number of ${short(this.largestCfl)}, above the stable ${this.cflLimit}; shorten time.step`,
    ];
  }

  private checkFixedStep(time: number, step: number, { rate, fastest }: Trial<Attempt>): void {
    if (rate * step <= FAR_TOO_LONG * this.cflLimit) return;
    const error = new FlowError({
      problem: `the fixed step gives a CFL number of ${short(rate * step)}`,
      variable: "cfl",
      ...fastest(),
      time,
      advice: `Set time.step below ${short(this.cflLimit / rate)}, or leave it out.`,
    });
    throw commonError(error);
  }

  private stall(time: number, step: number, { fastest }: Trial<Attempt>): FlowError {
    const problem = `the sound speed c has run away, and left a time step of ${short(step)}`;
    return new FlowError({ problem, variable: "c", ...fastest(), time, advice: this.advice() });
  }

  private advice(): string {
    const { scheme, time } = this.flow;
    if (!scheme.fallback)
      return "Try scheme.fallback: true, a smaller scheme.cfl, or leave scheme out for the robust default.";
    return time.step !== undefined
      ? "Try a smaller time.step, or leave it out."
      : "First-order fluxes and shorter steps did not help. Check that the EOS covers such states, or try a finer grid.";
  }
}
