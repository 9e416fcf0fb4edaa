// Builders of elements. Strings only ever become text nodes, never markup.
import type { Table } from "../io/report/page";

export type Child = Node | string | false | undefined | Child[];

type Properties<Element> = Partial<Omit<Element, "innerHTML" | "outerHTML" | "style">>;

function nodes(child: Child): (Node | string)[] {
  return Array.isArray(child) ? child.flatMap(nodes) : child ? [child] : [];
}

export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(...nodes(children));
}

/** `properties` may be the class name alone. */
export function el<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: string | Properties<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  Object.assign(element, typeof properties === "string" ? { className: properties } : properties);
  fill(element, children);
  return element;
}

export function button(label: string, onclick: () => void, className = ""): HTMLButtonElement {
  return el("button", { type: "button", className, onclick }, label);
}

export interface Choice<Value> {
  value: Value;
  label: string;
  about?: string;
}

/** A labelled menu. `name` is unique on the page, so that `refill` can find the control again. */
export function menu<Value>(
  name: string,
  label: string,
  choices: Choice<Value>[],
  selected: number,
  choose: (value: Value) => void,
): HTMLElement {
  const options = choices.map(({ label, about = "" }) => el("option", { title: about }, label));
  const select = el("select", { name, ariaLabel: label }, options);
  select.selectedIndex = selected;
  select.title = choices[selected]?.about ?? "";
  select.onchange = () => choose(choices[select.selectedIndex].value);
  return labelled(label, select);
}

/** A menu of plain words. */
export function wordMenu<Word extends string>(
  name: string,
  label: string,
  words: readonly Word[],
  selected: Word,
  choose: (word: Word) => void,
): HTMLElement {
  const choices = words.map((word) => ({ value: word, label: word }));
  return menu(name, label, choices, words.indexOf(selected), choose);
}

export function labelled(label: string, ...controls: Child[]): HTMLElement {
  return el("label", "control", el("span", {}, label), controls);
}

export function checkbox(name: string, label: string, checked: boolean, change: (on: boolean) => void): HTMLElement {
  const box = el("input", { type: "checkbox", name, checked, onchange: () => change(box.checked) });
  return el("label", "check", box, label);
}

/** Replaces a form's controls, and leaves the keyboard on the one that it was on. */
export function refill(parent: Element, ...children: Child[]): void {
  const name = parent.contains(document.activeElement) && document.activeElement?.getAttribute("name");
  fill(parent, children);
  if (name) parent.querySelector<HTMLElement>(`[name="${CSS.escape(name)}"]`)?.focus({ preventScroll: true });
}

export function table({ caption, columns, rows }: Table): HTMLElement {
  const head = columns.map((column) => el("th", { scope: "col" }, column));
  const body = rows.map((row) =>
    el(
      "tr",
      {},
      row.map((cell) => el("td", {}, String(cell ?? "–"))),
    ),
  );
  const parts = [caption && el("caption", {}, caption), el("thead", {}, el("tr", {}, head)), el("tbody", {}, body)];
  return el("div", "table", el("table", {}, parts));
}

/** A box for a message, which is read aloud when it changes and takes no room while it is empty. */
export function notice(kind: "failure" | "warning"): { element: HTMLElement; show(...lines: string[]): void } {
  const element = el("div", { className: `notice ${kind}`, role: kind === "failure" ? "alert" : "status" });
  return {
    element,
    show(...lines) {
      if (element.textContent !== lines.join("\n")) element.textContent = lines.join("\n");
    },
  };
}

export function capitalised(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function nextFrame(): Promise<void> {
  // A hidden tab paints nothing, but its run should go on.
  return new Promise((resolve) => {
    requestAnimationFrame(() => resolve());
    setTimeout(resolve, 100);
  });
}
