// What live plots of every kind share.
import type uPlot from "uplot";
import type { Frame, Look } from "../engine/frame";

export type Display = Look & { apart: boolean };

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
