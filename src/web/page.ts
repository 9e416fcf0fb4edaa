// The frame of the page: its tabs, its theme and the link that holds its set-up.
import { button, el, fill } from "./dom";
import { connectEngine } from "./engine/connect";
import { FlowView } from "./flow/view";
import { RiemannView } from "./riemann/view";
import { SpeedView } from "./speed";
import type { Page, View } from "./view";

const TITLES = { flow: "Flows", riemann: "Riemann explorer", speed: "Speed" };
type Tab = keyof typeof TITLES;

/** Browsers limit how often a page may rewrite its address. */
const LINK_MILLISECONDS = 300;

function themeButton(repaint: () => void): HTMLElement {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const toggle = button("", () => apply(document.documentElement.dataset.theme !== "dark"));
  function apply(dark: boolean): void {
    document.documentElement.dataset.theme = dark ? "dark" : "light";
    toggle.textContent = dark ? "Light" : "Dark";
    toggle.ariaLabel = `${toggle.textContent} theme`;
    repaint();
  }
  system.onchange = () => apply(system.matches);
  apply(system.matches);
  return toggle;
}

function linkButton(updateLink: () => void): HTMLElement {
  const copy = button("Copy link", async () => {
    updateLink();
    try {
      await navigator.clipboard.writeText(location.href);
      copy.textContent = "Copied";
      setTimeout(() => (copy.textContent = "Copy link"), 1500);
    } catch {
      prompt("This link restores the set-up:", location.href);
    }
  });
  return copy;
}

export function startPage(): void {
  const connection = connectEngine();
  const views: Partial<Record<Tab, View>> = {};
  let tab: Tab = "flow";
  let timer: ReturnType<typeof setTimeout> | undefined;

  const page: Page = {
    changed() {
      clearTimeout(timer);
      timer = setTimeout(updateLink, LINK_MILLISECONDS);
    },
    openCase: (yaml) => show("flow", new URLSearchParams({ yaml })),
  };
  const makers: Record<Tab, () => View> = {
    flow: () => new FlowView(page, connection),
    riemann: () => new RiemannView(page, connection),
    speed: () => new SpeedView(() => (views.flow as FlowView | undefined)?.text),
  };
  const names = Object.keys(TITLES) as Tab[];
  const tabs = names.map((name) => button(TITLES[name], () => show(name)));
  const main = el("main");
  const status = el("span", "backend");

  function updateLink(): void {
    const pairs = Object.entries<string | undefined>({ view: tab === "flow" ? undefined : tab, ...views[tab]?.link() });
    const link = new URLSearchParams(pairs.filter((pair): pair is [string, string] => pair[1] !== undefined));
    history.replaceState(null, "", `#${link}`);
  }

  function show(name: Tab, link?: URLSearchParams): void {
    if (name !== tab) views[tab]?.leave?.();
    tab = name;
    const isNew = !views[name];
    const view = (views[name] ??= makers[name]());
    tabs.forEach((each, k) => (each.ariaCurrent = names[k] === name ? "page" : null));
    fill(main, view.element);
    if (link || isNew) view.restore(link ?? new URLSearchParams());
    else view.repaint?.();
    page.changed();
  }

  function followLink(): void {
    const link = new URLSearchParams(location.hash.slice(1));
    show(names.find((name) => name === link.get("view")) ?? "flow", link);
  }

  const tools = [status, linkButton(updateLink), themeButton(() => views[tab]?.repaint?.())];
  document.body.append(
    el("header", {}, el("h1", {}, "Hugoniot"), el("nav", { ariaLabel: "Views" }, tabs), el("div", "tools", tools)),
    main,
  );
  addEventListener("hashchange", followLink);
  followLink();
  void connection.then(async ({ engine }) => {
    const { backend, threads } = await engine.describe();
    status.textContent = `${backend}, ${threads} ${threads === 1 ? "thread" : "threads"}`;
    if (!crossOriginIsolated) status.title = "More threads need cross-origin isolation, as hugoniot serve gives.";
  });
}
