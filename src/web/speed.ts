// The tab that races the builds on the visitor's machine.
import { median } from "d3-array";
import { formatNumber } from "../io/plot/numbers";
import { gridText } from "../io/report/case";
import { button, el, fill, notice, wordMenu } from "./dom";
import { type Connection, connectEngine } from "./engine/connect";
import type { Racer } from "./engine/race";
import type { View } from "./view";

/** No two neighbouring cells are alike, so no kernel can skip work. */
const WAVES = `eos: { type: ideal, gamma: 1.4 }
grid: { cells: [256, 256] }
initial: { rho: "1 + 0.3 * sin(2 * pi * (3 * x + 2 * y))", u: "0.4 * sin(2 * pi * (x + y))", v: 0.3, p: 1 }
boundaries: periodic
time: { end: 1000 }`;

const COURSES = ["2D Euler waves", "the case in Flows"] as const;
const ROUNDS = 5;
const BUILDS = {
  simd: "WebAssembly, two doubles at once",
  scalar: "WebAssembly, one double at a time",
  js: "plain JavaScript",
};

export class SpeedView implements View {
  readonly element = el("section", "speed");
  private readonly start = button("Race", () => void (this.race ? this.leave() : this.run()), "primary");
  private readonly status = el("p", { role: "status" });
  private readonly failure = notice("failure");
  private readonly bars = el("div", "bars");
  private course: (typeof COURSES)[number] = COURSES[0];
  private race?: Promise<Connection>;

  constructor(private readonly openCase: () => string | undefined) {}

  restore(): void {
    const course = wordMenu("course", "Case", COURSES, this.course, (chosen) => (this.course = chosen));
    const about =
      "Each formula is written once and built three ways. Here the builds take the same steps of one case in turn, " +
      "on this machine, and their results are compared bit for bit.";
    fill(
      this.element,
      el("div", "heading", el("h2", {}, "How fast is it here?"), el("p", {}, about)),
      el("div", "row transport", this.start, course),
      this.failure.element,
      this.bars,
      this.status,
    );
    this.show(
      (Object.keys(BUILDS) as Racer["backend"][]).map((backend) => ({ backend, threads: 1 })),
      [],
    );
  }

  link(): Record<string, string> {
    return {};
  }

  leave(): void {
    if (this.race) this.finish("Stopped.");
  }

  private finish(message: string): void {
    void this.race?.then(({ stop }) => stop());
    this.race = undefined;
    this.start.textContent = "Race";
    this.status.textContent = message;
  }

  /** Each race has an engine of its own. Once that is stopped its calls never return, and this goes no further. */
  private async run(): Promise<void> {
    const { engine } = await (this.race = connectEngine());
    this.start.textContent = "Stop";
    this.status.textContent = "Setting up…";
    this.failure.show();
    try {
      const course = await engine.prepareRace((this.course === COURSES[1] && this.openCase()) || WAVES);
      if ("message" in course) throw new Error(course.message);
      const rates = course.racers.map((): number[] => []);
      // The first round only warms up the compilers.
      for (let round = 0; round <= ROUNDS; round++) {
        this.status.textContent = round === 0 ? "Warming up…" : `Round ${round} of ${ROUNDS}…`;
        for (const [racer, list] of rates.entries()) {
          const rate = await engine.lap(racer);
          if (round > 0) list.push(rate);
          this.show(course.racers, rates);
        }
      }
      const verdict = (await engine.racersAgree()) ? "All gave the same bits." : "Their results differ.";
      this.finish(`${gridText(course.cells)} cells, median of ${ROUNDS} rounds. ${verdict}`);
    } catch (error) {
      this.failure.show((error as Error).message);
      this.finish("");
    }
  }

  private show(racers: Racer[], rates: number[][]): void {
    const speeds = racers.map((_, k) => median(rates[k] ?? []) ?? 0);
    const plain = speeds[speeds.length - 1];
    const rows = racers.map(({ backend, threads }, k) => {
      const name = threads > 1 ? `${backend}, ${threads} threads` : backend;
      const bar = el("div", threads > 1 ? "bar threaded" : "bar");
      bar.style.width = `${(100 * speeds[k]) / (Math.max(...speeds) || 1)}%`;
      const ratio = plain > 0 && backend !== "js" && `${(speeds[k] / plain).toFixed(1)} × js`;
      const rate = speeds[k] > 0 && `${formatNumber(speeds[k] / 1e6, 3)} million cell updates/s`;
      return [
        el("div", "row spread", [
          el("span", {}, el("b", {}, name), " ", el("span", "soft", BUILDS[backend])),
          el("span", "rate", rate, " ", el("b", {}, ratio)),
        ]),
        el("div", "track", bar),
      ];
    });
    fill(this.bars, rows);
  }
}
