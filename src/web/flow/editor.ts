import { plainLines } from "../../case/lines";
import { el, fill, notice } from "../dom";
import type { Refusal } from "../engine/engine";

/** How long typing must pause before the case is read. */
const PAUSE_MILLISECONDS = 600;
/** A longer text goes without line numbers. */
const MOST_NUMBERED = 2000;

/** A text area over a copy of its lines, which holds their numbers and marks the one at fault. */
export class Editor {
  readonly element: HTMLElement;
  private readonly area = el("textarea", { name: "case", ariaLabel: "Case file", spellcheck: false });
  private readonly lines = el("div", { className: "lines", ariaHidden: "true" });
  private readonly fault = notice("failure");
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly edited: () => void) {
    this.area.autocapitalize = "off";
    this.area.oninput = () => {
      this.numberLines();
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.flush(), PAUSE_MILLISECONDS);
    };
    this.area.onblur = () => this.flush();
    this.element = el("div", {}, el("div", "editor", this.lines, this.area), this.fault.element);
  }

  get text(): string {
    return this.area.value;
  }

  set text(text: string) {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.area.value = plainLines(text);
    this.numberLines();
  }

  /** Passes on an edit that is still waiting for a pause. */
  flush(): void {
    if (this.timer === undefined) return;
    clearTimeout(this.timer);
    this.timer = undefined;
    this.edited();
  }

  showRefusal(refusal?: Refusal): void {
    this.fault.show(refusal?.message ?? "");
    this.area.ariaInvalid = String(refusal !== undefined);
    [...this.lines.children].forEach((line, k) => line.classList.toggle("at-fault", k + 1 === refusal?.line));
  }

  private numberLines(): void {
    const lines = this.text.split("\n");
    const rest = lines.splice(MOST_NUMBERED).join("\n");
    fill(
      this.lines,
      lines.map((line) => el("div", {}, line || " ")),
      rest,
    );
  }
}
