// What live plots of every kind share.
import type uPlot from "uplot";
import { formatNumber } from "../../io/plot/numbers";
import { makeAxis } from "../../io/plot/axis";
import type { Frame, Look } from "../engine/frame";

export type Display = Look & { apart: boolean };

export const FONT = "12px system-ui, sans-serif";

/** A colour of the present theme, by the name of its CSS variable. */
export function themeColour(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

/** The fewest digits that tell the ticks apart. */
function tickLabels(ticks: number[]): string[] {
  for (let digits = 4; ; digits++) {
    const labels = ticks.map((tick) => formatNumber(tick, digits));
    if (digits >= 15 || new Set(labels).size === labels.length) return labels;
  }
}

/** Our own ticks, since uPlot's assume numbers of everyday size. `isLog` is for a scale that holds logarithms. */
export function axis(options: uPlot.Axis, spacing: number, isLog = (): boolean => false): uPlot.Axis {
  const rule = { stroke: themeColour("grid"), width: 1 };
  return {
    stroke: themeColour("soft"),
    font: FONT,
    labelFont: FONT,
    labelSize: 16,
    gap: 3,
    grid: rule,
    ticks: { ...rule, stroke: themeColour("rule"), size: 4 },
    space: 1,
    incrs: (_, __, low, high) => [high - low],
    splits(chart, index, low, high) {
      const length = (chart.axes[index].side! % 2 === 0 ? chart.bbox.width : chart.bbox.height) / devicePixelRatio;
      const count = Math.max(2, Math.min(6, Math.floor(length / spacing)));
      const log = isLog();
      const { ticks } = makeAxis({ label: "", log }, log ? [Math.exp(low), Math.exp(high)] : [low, high], count);
      return ticks.filter(({ label }) => label !== undefined).map(({ value }) => (log ? Math.log(value) : value));
    },
    values: (_, ticks) => tickLabels(isLog() ? ticks.map(Math.exp) : ticks),
    ...options,
  };
}

/** Plots that fill a container, and are made again when its width, the theme or their layout changes. */
export abstract class Charts {
  protected charts: uPlot[] = [];
  protected shown?: { frame: Frame; display: Display };
  private layout = "";
  private readonly observer = new ResizeObserver(() =>
    requestAnimationFrame(() => this.shown && this.draw(this.shown.frame, this.shown.display)),
  );

  constructor(
    protected readonly container: HTMLElement,
    protected readonly titles: string[],
  ) {
    this.observer.observe(container);
  }

  draw(frame: Frame, display: Display): void {
    this.shown = { frame, display };
    const width = this.container.clientWidth;
    if (width === 0) return;
    const layout = JSON.stringify([width, this.layoutOf(frame, display)]);
    if (layout !== this.layout) {
      this.layout = layout;
      for (const chart of this.charts) chart.destroy();
      this.charts = this.build(frame, display, width);
    }
    this.update(frame, display);
  }

  rebuild(): void {
    this.layout = "";
    if (this.shown) this.draw(this.shown.frame, this.shown.display);
  }

  dispose(): void {
    this.observer.disconnect();
    this.shown = undefined;
    for (const chart of this.charts) chart.destroy();
  }

  /** Anything that, when it changes, calls for new plots. */
  protected abstract layoutOf(frame: Frame, display: Display): unknown;
  protected abstract build(frame: Frame, display: Display, width: number): uPlot[];
  protected abstract update(frame: Frame, display: Display): void;
}
