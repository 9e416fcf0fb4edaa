// The tab in which cases are chosen, edited and run.
import { builtInCases } from "../../case/built-in";
import type { Case } from "../../case/types";
import { isMapping, type Mapping } from "../../case/words";
import { decodeText } from "../../case/text";
import { formatNumber } from "../../io/plot/numbers";
import { inline, withSection } from "../case-text";
import { Maps } from "../charts/maps";
import { Profiles } from "../charts/profiles";
import { button, el, fill, menu, notice } from "../dom";
import { download, downloadPicture } from "../downloads";
import type { Connection } from "../engine/connect";
import type { Opened, Refusal } from "../engine/engine";
import type { Frame } from "../engine/frame";
import { type Menus, rivalScheme } from "../engine/menus";
import { typedValue } from "../typed-value";
import type { Page, View } from "../view";
import { Editor } from "./editor";
import { Gallery } from "./gallery";
import { LookControls } from "./look-controls";
import { Player } from "./player";
import { laneTitles, readout } from "./readout";
import { SchemePanel } from "./scheme-panel";

const FIRST_CASE = "sod";
const PACES = [
  { value: 15, label: "slow" },
  { value: 4, label: "normal" },
  { value: 0, label: "flat out" },
];

export class FlowView implements View {
  readonly element: HTMLElement;
  private readonly player: Player;
  private readonly gallery = new Gallery(({ text }) => this.load(text));
  private readonly editor = new Editor(() => this.open());
  private readonly controls = new LookControls(() => this.lookChanged());
  private readonly schemes = new SchemePanel({
    section: (name, value) => {
      if (this.text === this.menusText) this.open((this.menusText = withSection(this.text, name, value)));
    },
    second: (scheme) => {
      this.second = scheme;
      this.open();
    },
  });
  private readonly heading = el("div", "heading");
  private readonly runButton = button("Run", () => this.toggle(), "primary");
  private readonly stepButton = button("Step", () => this.player.step());
  private readonly progress = el("progress", { max: 1, value: 0, ariaLabel: "Progress" });
  private readonly clock = el("span", "clock");
  private readonly failure = notice("failure");
  private readonly warning = notice("warning");
  private readonly picture = el("div", "picture");
  private readonly figures = el("div", "readout");
  private readonly stage: HTMLElement;
  private charts?: Profiles | Maps;
  private opened?: Opened;
  private refused = false;
  /** The text that the menus are for. Until they are made anew, they must not change any other. */
  private menusText?: string;
  private second?: Mapping;
  /** A case chosen during a comparison gets a second scheme of its own, once its menus are known. */
  private wantsRival = false;

  constructor(
    private readonly page: Page,
    connection: Promise<Connection>,
  ) {
    this.player = new Player(connection, {
      look: () => this.controls.look,
      opened: (opened) => this.showCase(opened),
      refused: (refusal) => this.showRefusal(refusal),
      draw: (frame) => this.draw(frame),
      offer: (menus, text) => this.offer(menus, text),
      changed: () => this.showState(),
    });
    const name = (): string => this.opened?.flows[0].name ?? "case";
    const transport = [
      this.runButton,
      this.stepButton,
      button("Reset", () => this.reset()),
      menu("pace", "Pace", PACES, 1, (seconds) => (this.player.seconds = seconds)),
      el("div", "timeline", this.progress, this.clock),
    ];
    const downloads = el(
      "div",
      { className: "row", role: "group", ariaLabel: "Downloads" },
      el("span", "soft", "Download"),
      button("PNG", () => void downloadPicture(name(), this.picture)),
      button("CSV", async () => this.opened && download(name(), "csv", [await (await connection).engine.csv()])),
      button("Case file", () => download(name(), "yaml", [this.text])),
    );
    this.stage = el("section", "stage", [
      this.heading,
      el("div", "row transport", transport),
      this.failure.element,
      this.picture,
      el("div", "row spread", this.controls.element, downloads),
      this.warning.element,
      this.figures,
    ]);
    const settings = el("aside", "settings", [
      el("section", {}, el("h2", {}, "Scheme"), this.schemes.element),
      el("section", {}, el("div", "row spread", el("h2", {}, "Case file"), this.opener()), this.editor.element),
    ]);
    this.element = el("div", "flow", this.gallery.element, this.stage, settings);
  }

  get text(): string {
    return this.editor.text;
  }

  restore(link: URLSearchParams): void {
    const id = link.get("case") ?? FIRST_CASE;
    const text = link.get("yaml") ?? builtInCases().find((entry) => entry.id === id)?.text;
    const second = typedValue(link.get("second") ?? "");
    this.second = isMapping(second) ? second : undefined;
    this.wantsRival = false;
    this.controls.restore(link);
    this.player.run(false);
    if (text !== undefined) return this.open(text);
    this.editor.text = "";
    this.showRefusal({ message: `this link names the case "${id.slice(0, 60)}", which is not in the gallery` });
  }

  link(): Record<string, string | undefined> {
    const id = this.builtInId();
    const second = this.second && inline(this.second);
    return { case: id, yaml: id === undefined ? this.text : undefined, second, ...this.controls.link() };
  }

  leave(): void {
    this.player.run(false);
  }

  repaint(): void {
    this.charts?.rebuild();
  }

  private builtInId(): string | undefined {
    return builtInCases().find(({ text }) => text === this.text)?.id;
  }

  private opener(): HTMLElement {
    const input = el("input", { type: "file", accept: ".yaml,.yml,.json", hidden: true });
    input.onchange = async () => {
      for (const file of input.files ?? []) this.load(decodeText(new Uint8Array(await file.arrayBuffer())));
      input.value = "";
    };
    return el(
      "span",
      {},
      input,
      button("Open…", () => input.click(), "quiet"),
    );
  }

  private load(text: string): void {
    this.wantsRival ||= this.second !== undefined;
    this.second = undefined;
    this.open(text);
  }

  private open(text?: string): void {
    if (text !== undefined) this.editor.text = text;
    const id = this.builtInId();
    if (id !== undefined) this.gallery.mark(id);
    this.player.open({ text: this.text, second: this.second });
    this.page.changed();
  }

  private reset(): void {
    this.player.run(false);
    this.open();
  }

  private toggle(): void {
    this.editor.flush();
    if (!this.player.running && this.player.frame?.finished) this.open();
    this.player.run(!this.player.running);
  }

  private lookChanged(): void {
    this.player.redraw();
    this.page.changed();
  }

  private showCase(opened: Opened): void {
    const [{ name, about, source, grid }]: Case[] = opened.flows;
    [this.opened, this.refused] = [opened, false];
    this.editor.showRefusal();
    this.gallery.mark(builtInCases().find(({ id }) => id === name)?.id);
    fill(this.heading, el("h2", {}, name), about && el("p", {}, about), source && el("p", "soft", source));
    this.charts?.dispose();
    this.charts = new (grid.cells.length === 1 ? Profiles : Maps)(this.picture, laneTitles(opened.flows));
    this.showState();
  }

  private showRefusal(refusal: Refusal): void {
    this.refused = true;
    this.editor.showRefusal(refusal);
    this.failure.show(`This case cannot run.\n${refusal.message}`);
    this.showState();
  }

  private offer(menus: Menus, text: string): void {
    this.menusText = text;
    if (!this.wantsRival) return this.schemes.show(menus);
    this.wantsRival = false;
    this.second = rivalScheme(menus.schemes[0]);
    this.open();
  }

  private showState(): void {
    const { running, busy, frame } = this.player;
    this.runButton.textContent = running ? "Pause" : "Run";
    this.runButton.disabled = this.refused;
    this.schemes.element.disabled = this.refused && this.text !== this.menusText;
    this.stepButton.disabled = this.refused || Boolean(frame?.finished);
    const resting = this.refused ? "refused" : frame?.finished ? "finished" : "paused";
    this.stage.dataset.state = running ? "running" : busy ? "busy" : resting;
  }

  private draw(frame: Frame): void {
    const { flows, secondRefusal } = this.opened!;
    const { start, end } = flows[0].time;
    this.progress.value = (frame.time - start) / (end - start);
    this.clock.textContent = `t = ${formatNumber(frame.time)} of ${formatNumber(end)}`;
    this.failure.show(...frame.failures, ...(secondRefusal ? [`Scheme B cannot run: ${secondRefusal}`] : []));
    this.warning.show(...frame.warnings);
    this.controls.show(frame);
    this.charts!.draw(frame, this.controls.look);
    fill(this.figures, readout(frame, laneTitles(flows)));
  }
}
