import type { Mapping } from "../../case/words";
import { nextFrame } from "../dom";
import type { Connection } from "../engine/connect";
import type { Opened, Refusal } from "../engine/engine";
import type { Frame, Look } from "../engine/frame";
import type { Menus } from "../engine/menus";

export interface SetUp {
  text: string;
  second?: Mapping;
}

export interface Audience {
  look(): Look;
  opened(opened: Opened): void;
  refused(refusal: Refusal): void;
  draw(frame: Frame): void;
  offer(menus: Menus, text: string): void;
  /** `running` or `busy` has changed. */
  changed(): void;
}

/** Steps get at least this long between pictures, and several times as long as a picture takes. */
const STEP_MILLISECONDS = 40;
const STEPS_PER_PICTURE_TIME = 2;

/** Plays a case on the engine. Wishes are noted at once and met in one loop, so that calls never overlap. */
export class Player {
  running = false;
  busy = false;
  /** The least time that a whole run takes, so that a small one can be followed. */
  seconds = 4;
  frame?: Frame;
  private wanted?: SetUp;
  private steps = 0;
  private stale = false;
  private span?: { start: number; end: number };
  private clock = { time: 0, at: 0 };
  private pictureMilliseconds = 0;

  constructor(
    private readonly connection: Promise<Connection>,
    private readonly audience: Audience,
  ) {}

  open(setUp: SetUp): void {
    this.wanted = setUp;
    this.steps = 0;
    void this.work();
  }

  run(running: boolean): void {
    this.running = running;
    this.clock = { time: this.frame?.time ?? 0, at: performance.now() };
    this.redraw();
    this.audience.changed();
  }

  step(): void {
    this.steps++;
    this.run(false);
  }

  redraw(): void {
    this.stale = true;
    void this.work();
  }

  private async work(): Promise<void> {
    if (this.busy) return;
    this.busy = true;
    this.audience.changed();
    const connection = await this.connection;
    while (this.wanted || (this.span && (this.running || this.stale || this.steps > 0))) {
      try {
        await (this.wanted ? this.setUp(connection, this.wanted) : this.play(connection));
      } catch (error) {
        this.refuse({ message: (error as Error).message });
      }
    }
    this.busy = false;
    this.audience.changed();
  }

  private refuse(refusal: Refusal): void {
    Object.assign(this, { running: false, span: undefined, steps: 0 });
    this.audience.refused(refusal);
  }

  private async setUp(connection: Connection, { text, second }: SetUp): Promise<void> {
    this.wanted = undefined;
    const result = await connection.engine.open(text, second);
    if (this.wanted) return;
    if ("message" in result) return this.refuse(result);
    this.span = result.flows[0].time;
    this.audience.opened(result);
    await this.show(connection);
    const menus = await connection.engine.menus(text, second);
    if (!this.wanted) this.audience.offer(menus, text);
    this.clock = { time: result.flows[0].time.start, at: performance.now() };
  }

  private async play(connection: Connection): Promise<void> {
    const painted = nextFrame();
    if (this.steps > 0) {
      this.steps--;
      await connection.engine.step();
    } else if (this.running) {
      const { start, end } = this.span!;
      const at = performance.now();
      const gain = ((end - start) * (at - this.clock.at)) / (1000 * this.seconds);
      // A run that has fallen behind the clock does not rush to catch up.
      this.clock = { time: this.seconds > 0 ? Math.min(this.clock.time, this.frame!.time) + gain : end, at };
      const milliseconds = Math.max(STEP_MILLISECONDS, STEPS_PER_PICTURE_TIME * this.pictureMilliseconds);
      await connection.engine.advance(this.clock.time, milliseconds);
    }
    await this.show(connection);
    if (this.running) await painted;
  }

  private async show({ engine }: Connection): Promise<void> {
    this.stale = false;
    const started = performance.now();
    const frame = await engine.frame(this.audience.look(), this.running);
    if (this.wanted) return;
    this.frame = frame;
    if (frame.finished && this.running) this.run(false);
    this.audience.draw(frame);
    this.pictureMilliseconds = performance.now() - started;
  }
}
