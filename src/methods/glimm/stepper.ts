import * as record from "../../../assembly/methods/glimm/records";
import type * as Glimm from "../../../assembly/modules/glimm";
import { type Kernel, type Ptr, TILE } from "../../../bindings";
import { isPeriodic } from "../../case/conditions";
import { largeDrifts } from "../drift";
import { type Attempt, FiniteVolumeStepper } from "../finite-volume/stepper";
import type { Resources } from "../types";
import type { Characteristics } from "./bands";
import { linkFans } from "./fans";
import { CFL_LIMIT, type GlimmCase, type GlimmScheme, smoothCase } from "./scheme";
import { Tracer } from "./tracer";

/** The binary digits of n, mirrored about the point: 1/2, 1/4, 3/4, 1/8 ... (Colella 1982). */
function vanDerCorput(n: number): number {
  return n === 0 ? 0 : ((n % 2) + vanDerCorput(Math.floor(n / 2))) / 2;
}

/** Takes a finite-volume step where one is needed, and overwrites the chosen cells with samples of the step's start. */
export class GlimmStepper extends FiniteVolumeStepper {
  private readonly scheme: GlimmScheme;
  private readonly kernel: Kernel<typeof Glimm>;
  private readonly tiles: number;
  private readonly total: Ptr;
  private readonly endFluxes: Ptr;
  private readonly tracer?: Tracer;
  private initialTotals: Record<string, number> = {};
  private steps = 0;
  private sampledCells = 0;
  private fallbackCells = 0;

  constructor(flow: GlimmCase, resources: Resources) {
    super(smoothCase(flow), resources, CFL_LIMIT);
    const { space } = this;
    const { layout } = this.grid;
    const { hybrid, threshold = 0, margin = 0, fallback, characteristics } = (this.scheme = flow.scheme);
    this.tiles = Math.ceil(layout.cells[0] / TILE);
    const choiceResults = space.allocate((this.tiles + 1) * record.RESULT_SIZE);
    this.total = choiceResults + this.tiles * record.RESULT_SIZE;
    this.endFluxes = space.allocate(this.inflowOfStep.length);
    this.kernel = space.link<typeof Glimm>("glimm", {
      ...layout.settings,
      ...this.hooks,
      ...linkFans(space, flow),
      ...{ hybrid, threshold, margin, fallback, choiceResults },
      acceleration: flow.gravity?.[0] ?? 0,
      periodic: isPeriodic(flow, 0),
      choiceScratch: space.perThread(record.SCRATCH_BLOCKS * record.BLOCK),
      speeds: layout.allocateState(characteristics ? 3 : 0),
    });
    if (characteristics) this.tracer = new Tracer(space, flow, this.kernel);
  }

  override async start(): Promise<void> {
    await super.start();
    this.initialTotals = this.totals();
  }

  override warnings(): string[] {
    const drifts = largeDrifts(this.totals(), this.initialTotals, this.inflow()).flatMap(([name, share]) => {
      if (name !== "mass" && name !== "energy") return [];
      const change = `${share > 0 ? "gained" : "lost"} ${Math.round(100 * Math.abs(share))} % of the ${name}`;
      return `sampling ${change}, as it does where that lies in a few cells; refine the grid, or use finite-volume`;
    });
    return [...super.warnings(), ...drifts];
  }

  override diagnostics(): Record<string, number> {
    const { sampledCells, fallbackCells } = this;
    return { ...this.tracer?.diagnostics(), sampledCells, fallbackCells, ...super.diagnostics() };
  }

  characteristics(): Characteristics | undefined {
    return this.tracer?.findings();
  }

  override advance(time: number, wanted: number): number {
    const before = this.state;
    const step = super.advance(time, wanted);
    const total = this.space.doubles(this.total, record.RESULT_SIZE);
    this.sampledCells = total[record.CHOSEN];
    this.fallbackCells += total[record.REJECTED];
    this.tracer?.advance(before, time, step);
    this.steps++;
    return step;
  }

  override save(): Record<string, Float64Array> {
    const choices = Float64Array.of(this.steps, this.sampledCells, this.fallbackCells);
    return { ...super.save(), choices, ...this.tracer?.save() };
  }

  override restore(saved: Record<string, Float64Array>): void {
    super.restore(saved);
    [this.steps, this.sampledCells, this.fallbackCells] = saved.choices;
    this.tracer?.restore(saved);
  }

  protected override attempt(time: number, step: number): Attempt {
    const { hybrid, fallback } = this.scheme;
    if (!hybrid) {
      const alone = this.sampleAll(time, step);
      if (alone.physical || !fallback) return alone;
    }
    const smooth = super.attempt(time, step);
    if (!smooth.physical) return smooth;
    const { rate, rejected } = this.sampleInto(smooth.state, step);
    return { ...smooth, physical: fallback || !rejected, rate: Math.max(rate, smooth.rate) };
  }

  private sampleAll(time: number, step: number): Attempt {
    const state = this.states.find((other) => other !== this.state)!;
    this.grid.fillGhosts(this.state, time);
    const inflow = this.space.doubles(this.endFluxes, this.inflowOfStep.length).fill(0);
    this.kernel.call.addInflow(this.state, step, this.endFluxes);
    this.inflowOfStep.set(inflow);
    const { rate, rejected } = this.sampleInto(state, step);
    return { physical: !rejected, state, rate, fallbackFaces: 0 };
  }

  private sampleInto(target: Ptr, step: number): { rate: number; rejected: boolean } {
    const point = vanDerCorput(this.steps + 1);
    this.space.parallel(this.kernel.fn("chooseInTile"), this.tiles, this.state, target, point, step);
    this.kernel.call.gatherChoices(this.tiles);
    const total = this.space.doubles(this.total, record.RESULT_SIZE);
    return { rate: total[record.RATE], rejected: total[record.REJECTED] > 0 };
  }
}
