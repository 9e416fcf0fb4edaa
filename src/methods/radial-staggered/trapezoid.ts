import { spacing } from "../../case/mesh";
import { nextSnapshotTime } from "../snapshots";
import { STEP_SLACK, type StaggeredCase } from "./scheme";

/**
 * The cells that can still reach the grid before the run ends. One is lost with each step, so there is no outer boundary
 * (Kunik, Liu and Warnecke 2020, section 4).
 */
export class Trapezoid {
  private readonly longest: number;
  /** Each snapshot may cost one more step. */
  private readonly spare: number;

  constructor(private readonly flow: StaggeredCase) {
    const { time, output, grid, scheme } = flow;
    this.longest = time.step ?? scheme.cfl * spacing(grid, 0);
    this.spare = (output.times?.length ?? 0) + Math.ceil((time.end - time.start) / (output.every ?? Infinity));
  }

  get initialWidth(): number {
    return this.neededAt(this.flow.time.start) + this.spare;
  }

  /** The grid's cells, and one for each whole step that is left. */
  neededAt(time: number): number {
    return this.flow.grid.cells[0] + Math.max(this.stepsIn(this.flow.time.end - time), 0);
  }

  /** Equal steps up to the next snapshot: a short step would smear as much as a whole one. */
  stepAt(time: number): number {
    const span = Math.min(nextSnapshotTime(this.flow, time), this.flow.time.end) - time;
    return span > 0 ? span / Math.max(this.stepsIn(span), 1) : this.longest;
  }

  private stepsIn(span: number): number {
    return Math.ceil((span / this.longest) * (1 - STEP_SLACK));
  }
}
