import { type BuiltInCase, builtInCases } from "../../case/built-in";
import { capitalised, el } from "../dom";

/** A folder's name in words. Initials such as MHD have no vowel, or are known here. */
function topicTitle(topic: string): string {
  const words = topic.split("-").map((word) => (/^([^aeiouy]+|eos)$/.test(word) ? word.toUpperCase() : word));
  return capitalised(words.join(" "));
}

/** The built-in cases by topic, with a search. On a narrow screen it folds away. */
export class Gallery {
  readonly element: HTMLDetailsElement;
  private readonly buttons = new Map<string, HTMLButtonElement>();
  private readonly topics = new Map<string, HTMLDetailsElement>();
  private readonly wide = matchMedia("(min-width: 1180px)");
  private readonly cases = builtInCases();
  private chosen?: string;

  constructor(choose: (entry: BuiltInCase) => void) {
    for (const entry of this.cases) {
      const { id, about } = entry;
      const onclick = (): void => {
        this.element.open = this.wide.matches;
        choose(entry);
      };
      const properties = { type: "button" as const, value: id, title: about, onclick };
      this.buttons.set(id, el("button", properties, el("b", {}, id), el("small", {}, about)));
    }
    for (const topic of new Set(this.cases.map((entry) => entry.topic))) {
      const buttons = this.cases.filter((entry) => entry.topic === topic).map(({ id }) => this.buttons.get(id));
      const summary = el("summary", {}, topicTitle(topic), el("small", {}, `${buttons.length}`));
      this.topics.set(topic, el("details", {}, summary, buttons));
    }
    const search = el("input", { type: "search", placeholder: "Search", ariaLabel: "Search the cases" });
    const none = el("p", { className: "soft", hidden: true }, "No case matches.");
    search.oninput = () => (none.hidden = this.filter(search.value));
    const summary = el("summary", {}, el("h2", {}, "Cases"), el("small", {}, `${this.cases.length}`));
    this.element = el("details", "gallery", summary, search, none, el("div", "topics", [...this.topics.values()]));
    this.wide.onchange = () => (this.element.open = this.wide.matches);
    this.element.open = this.wide.matches;
  }

  mark(id: string | undefined): void {
    this.chosen = id;
    for (const [name, button] of this.buttons) button.ariaCurrent = name === id ? "true" : null;
    const topic = this.cases.find((entry) => entry.id === id)?.topic;
    const group = this.topics.get(topic ?? "");
    if (!group || group.open) return;
    group.open = true;
    const below = this.buttons.get(id!)!.getBoundingClientRect().bottom - this.element.getBoundingClientRect().bottom;
    if (below > 0) this.element.scrollTop += below + this.element.clientHeight / 3;
  }

  /** Shows the cases that mention every word, and says whether there are any. */
  private filter(query: string): boolean {
    const words = query.toLowerCase().split(/\s+/).filter(Boolean);
    const found = this.cases.filter(({ id, topic, text }) =>
      words.every((word) => `${id} ${topic} ${text}`.toLowerCase().includes(word)),
    );
    for (const [id, button] of this.buttons) button.hidden = !found.some((entry) => entry.id === id);
    for (const [topic, group] of this.topics) {
      const inside = found.filter((entry) => entry.topic === topic);
      group.hidden = inside.length === 0;
      group.open = words.length > 0 || inside.some(({ id }) => id === this.chosen);
    }
    return found.length > 0;
  }
}
