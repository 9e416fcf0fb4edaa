import { BAND_CURVES, BAND_MIDDLE, BAND_SIZE, BAND_WIDTH } from "../../../assembly/methods/glimm/records";
import type * as Glimm from "../../../assembly/modules/glimm";
import { type Kernel, type Ptr, TILE, type Workspace } from "../../../bindings";
import { isPeriodic } from "../../case/conditions";
import { coordinate, spacing } from "../../case/mesh";
import { isBarotropic } from "../eos";
import { type Band, type Characteristics, type Family, GAPS, strongest, verdictOf } from "./bands";
import type { GlimmCase } from "./scheme";

/** In the order of the kernel's speeds. */
const WAVES = ["slow", "flow", "fast"] as const;
/** Every other reading goes whenever there are more than this. */
const MOST_READINGS = 160;
const MOST_PATHS = 80;

/** Follows the characteristics of a 1D flow, and keeps readings of them over time. */
export class Tracer {
  private readonly names: Family["name"][];
  private readonly count: number;
  private readonly curves: Ptr[];
  private readonly band: Ptr;
  /** The curves whose paths are kept. */
  private readonly shown: number[];
  /** Each has the time, and then for every family its band, its core and the places of the shown curves. */
  private readings: number[][] = [];
  private stride = 1;
  private steps = 0;
  private time: number;

  constructor(
    private readonly space: Workspace,
    private readonly flow: GlimmCase,
    private readonly kernel: Kernel<typeof Glimm>,
  ) {
    const carriesEntropy = flow.model !== "shallow-water" && !isBarotropic(flow.eos!);
    this.names = WAVES.filter((name) => carriesEntropy || name !== "flow");
    const count = (this.count = flow.grid.cells[0]);
    this.curves = this.names.map(() => space.allocate(count));
    this.band = space.allocate(BAND_SIZE);
    const every = Math.ceil(count / MOST_PATHS);
    this.shown = Array.from({ length: Math.floor(count / every) }, (_, n) => n * every + Math.floor(every / 2));
    this.time = flow.time.start;
    space.whenOpen(() => {
      for (const curves of this.curves) space.doubles(curves, count).forEach((_, n, places) => (places[n] = n));
      this.readings.push(this.read());
    });
  }

  /** Moves the curves through a step that began in `state`, whose ghost cells are filled. */
  advance(state: Ptr, time: number, step: number): void {
    if (this.hasArrived()) return;
    const { space, kernel, count } = this;
    space.parallel(kernel.fn("findSpeeds"), Math.ceil((count + 2) / TILE), state);
    this.names.forEach((name, k) =>
      space.parallel(kernel.fn("moveCurves"), Math.ceil(count / TILE), this.curves[k], WAVES.indexOf(name), step),
    );
    this.time = time + step;
    if (++this.steps % this.stride !== 0) return;
    if (this.readings.push(this.read()) <= MOST_READINGS) return;
    this.readings = this.readings.filter((_, n) => n % 2 === 0);
    this.stride *= 2;
  }

  findings(withPaths = true): Characteristics {
    const readings = this.steps % this.stride === 0 ? this.readings : [...this.readings, this.read()];
    const times = readings.map(([time]) => time);
    const families = this.names.map((name, k): Family => {
      const first = 1 + k * (2 * BAND_SIZE + this.shown.length);
      const [bands, cores] = [first, first + BAND_SIZE].map((at) =>
        readings.map((reading) => this.bandOf(reading, at)),
      );
      const verdicts = [bands, cores].map((list) => verdictOf(name, times, list, spacing(this.flow.grid, 0)));
      const pathOf = (n: number): number[] =>
        readings.map((reading) => this.positionOf(reading[first + 2 * BAND_SIZE + n]));
      return { name, verdict: strongest(verdicts), bands, paths: withPaths ? this.shown.map((_, n) => pathOf(n)) : [] };
    });
    return { verdict: strongest(families.map(({ verdict }) => verdict)), times, families };
  }

  /** The bands of sound, the fast one first. */
  diagnostics(): Record<string, number> {
    const { verdict, families } = this.findings(false);
    const entries = [families.at(-1)!, families[0]].flatMap(({ name, bands }) => [
      [`${name}BandWidth`, bands.at(-1)!.width],
      [`${name}BandCurves`, bands.at(-1)!.curves],
    ]);
    return { ...Object.fromEntries(entries), shock: Number(verdict === "shock") };
  }

  save(): Record<string, Float64Array> {
    const curves = this.curves.map((at, k) => [`curves${k}`, this.space.doubles(at, this.count).slice()]);
    const tracing = Float64Array.of(this.time, this.steps, this.stride);
    return { ...Object.fromEntries(curves), tracing, readings: Float64Array.from(this.readings.flat()) };
  }

  restore(saved: Record<string, Float64Array>): void {
    this.curves.forEach((at, k) => this.space.doubles(at, this.count).set(saved[`curves${k}`]));
    [this.time, this.steps, this.stride] = saved.tracing;
    const size = this.readings[0].length;
    const length = saved.readings.length / size;
    this.readings = Array.from({ length }, (_, n) => [...saved.readings.subarray(n * size, (n + 1) * size)]);
  }

  private hasArrived(): boolean {
    const { traceUntil } = this.flow.scheme;
    return (
      traceUntil !== undefined && this.bandOf(this.findBand(this.curves.at(-1)!, GAPS.band)).position! >= traceUntil
    );
  }

  private read(): number[] {
    const ofFamily = (curves: Ptr): number[] => {
      const places = this.space.doubles(curves, this.count);
      return [
        ...this.findBand(curves, GAPS.band),
        ...this.findBand(curves, GAPS.core),
        ...this.shown.map((n) => places[n]),
      ];
    };
    return [this.time, ...this.curves.flatMap(ofFamily)];
  }

  private findBand(curves: Ptr, gap: number): number[] {
    this.kernel.call.findBand(curves, gap, this.band);
    return [...this.space.doubles(this.band, BAND_SIZE)];
  }

  private bandOf(record: number[], at = 0): Band {
    const [curves, width] = [record[at + BAND_CURVES], record[at + BAND_WIDTH] * spacing(this.flow.grid, 0)];
    return { curves, width, ...(curves > 0 && { position: this.positionOf(record[at + BAND_MIDDLE]) }) };
  }

  private positionOf(place: number): number {
    const turns = isPeriodic(this.flow, 0) ? Math.floor((place + 0.5) / this.count) : 0;
    return coordinate(this.flow.grid, 0, place + 0.5 - turns * this.count);
  }
}
