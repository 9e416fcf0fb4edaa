// The tab in which two states are set and their exact solution follows.
import { describeError } from "../../case/locate";
import { fanRange } from "../../io/plot";
import { formatNumber } from "../../io/plot/numbers";
import { stateTable, waveTable } from "../../io/report/riemann";
import { models } from "../../methods/models";
import type { Fan } from "../../methods/riemann";
import { createSolver, type Solver } from "../../solver";
import { inline } from "../case-text";
import { button, capitalised, el, fill, menu, notice, refill, table } from "../dom";
import { download, downloadPicture } from "../downloads";
import type { Connection } from "../engine/connect";
import type { Examples } from "../engine/examples";
import { typedValue } from "../typed-value";
import type { Page, View } from "../view";
import { asDraft, type Draft, eosChanges, firstDraft, problemOf, SIDES, solvableModels } from "./draft";
import { fanCsv, fanFigures, tubeText } from "./results";
import { sideForm } from "./side-form";

export class RiemannView implements View {
  readonly element: HTMLElement;
  private readonly source = el("div");
  private readonly states = el("div", "states");
  private readonly pattern = el("h2", { ariaLive: "polite" });
  private readonly star = el("p", "rate");
  private readonly failure = notice("failure");
  private readonly plots = el("div", "figures");
  private readonly tables = el("div", "tables");
  private readonly stage: HTMLElement;
  private readonly ready = createSolver({ threads: 1 });
  private readonly lent: Promise<Examples>;
  private solver?: Solver;
  private examples?: Examples;
  private draft = firstDraft(solvableModels()[0]);
  private example?: string;
  private fan?: Fan;
  private waiting = false;

  constructor(
    private readonly page: Page,
    connection: Promise<Connection>,
  ) {
    const tube = (): string => tubeText(problemOf(this.draft), this.fan!);
    const actions = el("div", "row", [
      button("Simulate", () => this.fan && page.openCase(tube()), "primary"),
      button("PNG", () => void downloadPicture("riemann", this.plots)),
      button("CSV", () => this.fan && download("riemann", "csv", fanCsv(this.fan))),
      button("Case file", () => this.fan && download("riemann", "yaml", [tube()])),
    ]);
    const top = el("div", "row spread", el("div", "heading", this.pattern, this.star), actions);
    this.stage = el("section", "stage", top, this.failure.element, this.plots, this.tables);
    this.element = el("div", "riemann", el("aside", "settings", this.source, this.states), this.stage);
    this.lent = connection.then(({ engine }) => engine.riemannExamples());
    void this.lent.then((examples) => {
      this.examples = examples;
      this.showSource();
    });
  }

  async restore(link: URLSearchParams): Promise<void> {
    this.solver = await this.ready;
    const given = link.get("problem");
    const draft = asDraft(typedValue(given ?? ""));
    this.adopt(draft ?? this.draft);
    if (given !== null && !draft) this.failure.show("The problem in this link cannot be read, so another is shown.");
  }

  link(): Record<string, string> {
    return { problem: inline(this.draft) };
  }

  private solves(draft: Draft): boolean {
    try {
      return this.solver!.riemann(problemOf(draft)) !== undefined;
    } catch {
      return false;
    }
  }

  /** Takes a whole new problem, and makes the form for it. */
  private adopt(draft: Draft, example?: string): void {
    // A copy in which the sides share nothing, since the form changes it in place.
    this.draft = JSON.parse(JSON.stringify(draft));
    this.example = example;
    this.solve();
    const speed = this.fan && Math.max(...fanRange(this.fan).map(Math.abs));
    const forms = SIDES.map((side) =>
      sideForm(this.draft, side, speed, {
        edited: () => this.edited(),
        chooseEos: async (type) => {
          const ways = eosChanges(this.draft, side, type, await this.lent);
          this.adopt(ways.find((way) => this.solves(way)) ?? ways[0]);
        },
      }),
    );
    refill(this.states, forms);
    this.showSource();
  }

  private edited(): void {
    if (this.example !== undefined) {
      this.example = undefined;
      this.showSource();
    }
    if (this.waiting) return;
    this.waiting = true;
    requestAnimationFrame(() => {
      this.waiting = false;
      this.solve();
    });
  }

  private showSource(): void {
    const names = solvableModels();
    const choices = names.map((name) => ({ value: name, label: name, about: models[name].about }));
    const examplesOf = (model: string): Examples["problems"] =>
      this.examples?.problems.filter(({ problem }) => problem.model === model) ?? [];
    const take = (example?: Examples["problems"][number], otherwise = this.draft): void =>
      this.adopt(asDraft(example?.problem) ?? otherwise, example?.id);
    const examples = [
      { value: undefined, label: "your own" },
      ...examplesOf(this.draft.model).map((example) => ({ value: example, label: example.id, about: example.about })),
    ];
    refill(
      this.source,
      menu("model", "Model", choices, names.indexOf(this.draft.model), (model) =>
        take(examplesOf(model)[0], firstDraft(model)),
      ),
      menu(
        "example",
        "Example",
        examples,
        examples.findIndex(({ value }) => value?.id === this.example),
        take,
      ),
      el("p", "soft", capitalised(models[this.draft.model].about)),
    );
  }

  private solve(): void {
    this.page.changed();
    this.fan = undefined;
    try {
      const fan = this.solver!.riemann(problemOf(this.draft));
      fill(this.plots, fanFigures(fan, this.draft.model));
      fill(this.tables, table(stateTable(fan)), table(waveTable(fan)));
      const pattern = [
        fan.waves[0],
        fan.vacuum ? "vacuum" : fan.speeds.contact !== undefined && "contact",
        fan.waves[1],
      ];
      this.pattern.textContent = capitalised(pattern.filter((wave) => wave && wave !== "none").join(", "));
      this.star.textContent = fan.star
        ? `Between the waves, p = ${formatNumber(fan.star.p, 6)} and u = ${formatNumber(fan.star.u, 6)}`
        : "There is no star state";
      this.failure.show();
      this.fan = fan;
    } catch (error) {
      this.pattern.textContent = "No solution";
      this.star.textContent = "";
      this.failure.show(describeError(error));
    }
    this.stage.dataset.state = this.fan ? "finished" : "refused";
  }
}
