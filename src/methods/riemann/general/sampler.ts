// Sampling one solved problem.
import { P, RHO, ROW, U } from "../../../../assembly/lanes/rows";
import * as rows from "../../../../assembly/riemann/fan-rows";
import { METHOD_SIZE, NODE_SIZE, FAN_STEPS } from "../../../../assembly/riemann/general/records";
import { P_INF } from "../../../../assembly/eos/record";
import { SIDE_OFFSETS } from "../fan-block";
import type { Desk } from "./desk";
import { cubicSpline } from "../../spline";

/** `side` is -1 in the left material, 1 in the right one and 0 in a vacuum. */
export interface Sample {
  rho: number;
  u: number;
  p: number;
  side: number;
}

/** A fan is sampled from the nearest of this many waypoints, since following it from its head each time is slow. */
const WAYPOINTS = 32;

export class Sampler {
  private readonly column: number[];
  private readonly method: number[];
  private readonly waypoints: Sample[][] = [[], []];
  private readonly splines: ((at: number) => number)[][] = [];

  /** Takes over the problem that has just been solved on the desk. */
  constructor(
    private readonly desk: Desk,
    private readonly records: number[][],
  ) {
    const { heap, fan, solver } = desk;
    this.column = Array.from({ length: rows.FAN_ROWS }, (_, row) => heap[fan + row * ROW]);
    this.method = Array.from(heap.subarray(solver.method, solver.method + METHOD_SIZE));
  }

  /** Puts the problem back on the desk. */
  restore(): void {
    const { heap, fan, solver, eos } = this.desk;
    this.column.forEach((value, row) => (heap[fan + row * ROW] = value));
    this.records.forEach((record, k) => heap.set(record, eos[k]));
    heap.set(this.method, solver.method);
  }

  /** Leaves the equations of state on the desk. */
  at(xi: number): Sample {
    const depths = [0, 1].map((k) => (xi - this.of(k, rows.HEAD)) / (this.of(k, rows.TAIL) - this.of(k, rows.HEAD)));
    const k = depths.findIndex((depth) => depth > 0 && depth < 1);
    if (k < 0) return this.fromKernel(xi);
    if (this.method[FAN_STEPS] > 0) return this.fromSplines(k, xi);
    return this.fromKernel(xi, k, this.waypoint(k, Math.floor(depths[k] * WAYPOINTS)));
  }

  private of(k: number, row: number): number {
    return this.column[(SIDE_OFFSETS[k] + row) / ROW];
  }

  /** A fan is the same from any of its states on, so `start` may stand in for the outer state of side `k`. */
  private fromKernel(xi: number, k = 0, start?: Sample): Sample {
    const { heap, fan, sample, solver, eos } = this.desk;
    this.restore();
    if (start) {
      heap[fan + SIDE_OFFSETS[k] + rows.SIDE_RHO] = start.rho;
      heap[fan + SIDE_OFFSETS[k] + rows.SIDE_U] = start.u;
      heap[fan + SIDE_OFFSETS[k] + rows.SIDE_P] = start.p;
    }
    heap[this.desk.xi] = xi;
    solver.kernel.call.sampleGeneralFans(eos[0], eos[1], fan, this.desk.xi, sample, 1);
    return { rho: heap[sample + RHO], u: heap[sample + U], p: heap[sample + P], side: heap[sample + rows.SAMPLE_SIDE] };
  }

  /** The last waypoint up to number `n` whose pressure still has its digits above the vacuum's; none for the head. */
  private waypoint(k: number, n: number): Sample | undefined {
    const known = this.waypoints[k];
    const [head, tail, pInf] = [this.of(k, rows.HEAD), this.of(k, rows.TAIL), this.records[k][P_INF]];
    while (known.length < n) {
      const next = this.fromKernel(head + ((tail - head) * (known.length + 1)) / WAYPOINTS, k, known.at(-1));
      if (!(next.rho > 1e-250 && Math.abs(next.p + pInf) > Math.max(1e-4 * Math.abs(pInf), 1e-250))) break;
      known.push(next);
    }
    return known[Math.min(n, known.length) - 1];
  }

  /** Through the nodes of the fixed steps (Kamm 2015, section 4.V). */
  private fromSplines(k: number, xi: number): Sample {
    const { heap, fan, nodes, solver, eos } = this.desk;
    this.restore();
    if (!this.splines[k]) {
      solver.kernel.call.traceSteps(eos[k], fan + SIDE_OFFSETS[k], nodes);
      const steps = this.method[FAN_STEPS];
      const [speeds, ...values] = [0, 1, 2, 3].map((slot) =>
        Array.from({ length: steps + 1 }, (_, n) => heap[nodes + (steps - n) * NODE_SIZE + slot]),
      );
      // In a fan of almost no strength, round-off makes nodes coincide.
      const distinct = speeds.every((speed, n) => n === 0 || speed > speeds[n - 1]);
      this.splines[k] = values.map((value) => (distinct ? cubicSpline(speeds, value) : () => value[0]));
    }
    const [side, u] = [2 * k - 1, this.of(k, rows.SIDE_U)];
    const [rho, gain, q] = this.splines[k].map((spline) => spline(side * (xi - u)));
    return { rho, u: u + side * gain, p: q - this.records[k][P_INF], side };
  }
}
