import type { Simulation } from "../../methods/simulation";

const DEFAULT_MINUTES = 10;
/** A step that ends this share of an interval short of a multiple has reached it: 0.3 / 0.1 is below 3. */
const SLACK = 1e-9;

/** Tells when a checkpoint is due. It only watches the steps, so that checkpoints change none of them. */
export class CheckpointClock {
  private intervals = 0;
  private writtenAt = 0;

  constructor(private readonly simulation: Simulation) {
    this.reset();
  }

  get due(): boolean {
    const { checkpointMinutes = DEFAULT_MINUTES } = this.simulation.case.output;
    return this.intervalsSoFar() > this.intervals || performance.now() - this.writtenAt > 60_000 * checkpointMinutes;
  }

  reset(): void {
    this.intervals = this.intervalsSoFar();
    this.writtenAt = performance.now();
  }

  private intervalsSoFar(): number {
    const { time, output } = this.simulation.case;
    return Math.floor((this.simulation.time - time.start) / (output.checkpoint ?? Infinity) + SLACK);
  }
}
