import {
  BOX_CENTRE,
  BOX_HALF_SIDE,
  HIGHEST,
  LOWEST,
  POINT_SIZE,
  POINT_WEIGHT,
  RECORD_SIZE,
} from "../../../assembly/methods/kinetic/rows";
import type { Ptr, Workspace } from "../../../bindings";
import { spacing } from "../../case/mesh";
import { AXES } from "../../case/types";
import { gaussRule, type Rule, trapezoidalRule, unweighted } from "./rules";
import { monteCarloRule } from "./samples";
import { type KineticCase, MOST_POINTS, mostIntervals } from "./scheme";

/**
 * Trapezoidal intervals per thermal speed of the coldest gas, by dimension. One integrates a Maxwellian to 1e-8; more
 * also resolve the kinks of the interpolant.
 */
const FINENESS = [4, 1.5, 1];
const LARGEST_USUAL_CFL = 4;

/** Keeps the kernel's table of quadrature points up to date. */
export class Quadrature {
  readonly points: Ptr;
  readonly record: Ptr;
  count = 0;
  private intervals = 0;
  private readonly dimensions: number;

  constructor(
    private readonly space: Workspace,
    private readonly flow: KineticCase,
  ) {
    const { quadrature, samples } = flow.scheme;
    this.dimensions = flow.grid.cells.length;
    const room = quadrature === "trapezoid" ? MOST_POINTS : (samples ?? gaussRule(this.dimensions).length);
    this.points = space.allocate(room * POINT_SIZE);
    this.record = space.allocate(RECORD_SIZE);
  }

  /** Sets the rule for a step, from the extremes in the record. False if no box of the size allowed resolves the gas. */
  prepare(step: number, tau: number): boolean {
    const { scheme } = this.flow;
    if (scheme.quadrature === "trapezoid") return this.fitBox(tau);
    const rule =
      scheme.quadrature === "gauss" ? gaussRule(this.dimensions) : monteCarloRule(this.dimensions, scheme, step);
    this.place(unweighted(rule));
    return true;
  }

  /**
   * Interpolating between unlike Maxwellians is what loses mass and energy, and a longer flight spreads a jump over
   * more nodes. So the step grows with the width of the box, counted in that of the coldest Maxwellian.
   * The rules around a node's own Maxwellian need its feet to stay near it.
   */
  usualCfl(): number {
    const { quadrature, cutoff } = this.flow.scheme;
    if (quadrature !== "trapezoid") return 0.5;
    return Math.min(Math.max((this.findBox() / cutoff!) ** 2 / (4 * this.coldest()), 1), LARGEST_USUAL_CFL);
  }

  /** Writes the box (2.4) into the record, and returns its half side. */
  private findBox(): number {
    const { scheme, grid, boundaries } = this.flow;
    const record = this.space.doubles(this.record, RECORD_SIZE);
    const ranges = grid.cells.map((_, axis) => {
      const [low, high] = [record[LOWEST + 2 + axis], record[HIGHEST + 2 + axis]];
      // A long flight sees more of the mirrored gas than the ghost cells hold.
      const walled = boundaries[AXES[axis]]!.includes("wall");
      record[BOX_CENTRE + axis] = walled ? 0 : (low + high) / 2;
      return walled ? 2 * Math.max(-low, high) : high - low;
    });
    record[BOX_HALF_SIDE] = Math.hypot(...ranges) / 2 + scheme.cutoff! * Math.sqrt(2 * record[HIGHEST + 1]);
    return record[BOX_HALF_SIDE];
  }

  private fitBox(tau: number): boolean {
    const { scheme, grid } = this.flow;
    const halfSide = this.findBox();
    const most = mostIntervals(this.dimensions);
    const needed = (2 * halfSide) / Math.sqrt(this.coldest());
    const cellsSpanned = Math.max(...grid.cells.map((_, axis) => (2 * halfSide * tau) / spacing(grid, axis)));
    const wanted = Math.ceil(Math.max(FINENESS[this.dimensions - 1] * needed, cellsSpanned));
    const intervals = scheme.intervals ?? Math.min(wanted, most);
    if (scheme.intervals === undefined && !(needed <= most)) return false;
    if (intervals !== this.intervals) this.place(trapezoidalRule(this.dimensions, intervals, scheme.cutoff!));
    this.intervals = intervals;
    return true;
  }

  private coldest(): number {
    return this.space.doubles(this.record + LOWEST + 1, 1)[0];
  }

  private place(rule: Rule): void {
    const table = this.space.doubles(this.points, rule.length * POINT_SIZE);
    rule.forEach(({ z, weight }, n) => {
      table.set(z, n * POINT_SIZE);
      table[n * POINT_SIZE + POINT_WEIGHT] = weight;
    });
    this.count = rule.length;
  }
}
