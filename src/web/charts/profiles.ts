import { bisectCenter } from "d3-array";
import uPlot from "uplot";
import { openRange } from "../../io/plot/axis";
import { PALETTE } from "../../io/plot/line-plot";
import { finiteRange, formatNumber, isConstant, type Range } from "../../io/plot/numbers";
import { fieldTitle } from "../../io/report/fields";
import { el, fill } from "../dom";
import type { Frame, Profile } from "../engine/frame";
import { drawAxis, FOOT_ROOM, NO_AXES, rangeOf, SIDE_ROOM, themeColour } from "./axes";
import { Charts, type Display } from "./charts";

/** Shown from the start, so that the plots do not shift as they begin to vary. */
const USUAL = ["rho", "u", "p"];
const NARROWEST = 270;
const GAP = 16;
const MARGIN = 0.06;
/** Cells are drawn as dots while each has this many pixels, and as a line otherwise. */
const PIXELS_PER_DOT = 0.7;

interface Panel {
  name: string;
  lanes: number[];
  note: HTMLElement;
}

/** The fields of a 1D flow, over the exact solution. Dragging across one plot zooms them all. */
export class Profiles extends Charts {
  private readonly varying = new Set(USUAL);
  /** Axes only ever widen, so that motion on the screen is motion of the flow. */
  private readonly ranges = new Map<string, Range>();
  private readonly time = el("span", "printed soft");
  private readonly hint = el("span", "soft hint");
  private panels: Panel[] = [];
  private zoom?: Range;
  private pointer?: number;

  protected layoutOf(frame: Frame, { apart }: Display): unknown {
    for (const name of frame.fieldNames) {
      const lists = frame.lanes.map(({ profile }) => profile!.fields[name]);
      const range = finiteRange([...lists, this.ranges.get(name) ?? []]);
      if (range && !isConstant(range)) this.varying.add(name);
      if (range) this.ranges.set(name, range);
    }
    return [this.names(frame), apart, !frame.exact];
  }

  protected build(frame: Frame, { apart }: Display, width: number): uPlot[] {
    const all = frame.lanes.map((_, lane) => lane);
    const groups = apart ? all.map((lane) => [lane]) : [all];
    this.panels = this.names(frame).flatMap((name) => groups.map((lanes) => ({ name, lanes, note: el("span") })));
    const most = groups.length > 1 || this.panels.length <= 4 ? 2 : 3;
    const columns = Math.max(1, Math.min(most, this.panels.length, Math.floor(width / NARROWEST)));
    const size = { width: Math.floor((width - GAP * (columns - 1)) / columns), height: 0 };
    const fitting = (innerHeight - 390) / Math.ceil(this.panels.length / columns) - 26;
    size.height = Math.round(Math.max(190, Math.min(0.7 * size.width, fitting)));

    const figures = this.panels.map(({ name, note }) =>
      el("figure", {}, el("figcaption", {}, el("b", "printed", fieldTitle(name, frame.model)), note)),
    );
    const keys = this.titles.map((title, lane) => el("span", `printed key-${lane}`, `● ${title}`));
    const grid = el("div", "charts", figures);
    grid.style.gridTemplateColumns = `repeat(${columns}, minmax(0, 1fr))`;
    fill(
      this.container,
      el("div", "legend", keys, frame.exact && el("span", "printed", "— exact"), this.hint, this.time),
      grid,
    );
    return this.panels.map((panel, k) => new uPlot({ ...size, ...this.options(panel, frame) }, [[]], figures[k]));
  }

  protected update(frame: Frame): void {
    this.time.textContent = `t = ${formatNumber(frame.time)}`;
    this.hint.textContent = this.zoom ? "double-click to zoom out" : "drag to zoom";
    this.panels.forEach(({ name, lanes }, k) => {
      const curves = [frame.exact, ...lanes.map((lane) => frame.lanes[lane].profile)];
      const tables = curves.map((curve) => (curve?.fields[name] ? [curve.x, curve.fields[name]] : [[], []]));
      const [x, ...columns] = uPlot.join(tables as uPlot.AlignedData[]);
      // A value that is not finite, as in a vacuum, leaves a gap.
      const finite = columns.map((column) => Array.from(column, (y) => (y === undefined || isFinite(y!) ? y : null)));
      this.charts[k].setData([x, ...finite]);
    });
    this.annotate();
  }

  private names({ fieldNames, field }: Frame): string[] {
    return fieldNames.filter((name) => this.varying.has(name) || name === field);
  }

  /** Beside each title: the values under the pointer, or else the errors. */
  private annotate(): void {
    if (!this.shown) return;
    const { frame } = this.shown;
    const { pointer } = this;
    for (const { name, lanes, note } of this.panels) {
      const valueOf = (curve?: Profile): string =>
        formatNumber(curve?.fields[name]?.[bisectCenter(curve.x, pointer!)] ?? NaN);
      const words = lanes.flatMap((lane) => {
        const { profile, errors } = frame.lanes[lane];
        const text = pointer === undefined ? errors?.[name] && formatNumber(errors[name].L1, 3) : valueOf(profile);
        return text ? el("span", `printed key-${lane}`, text) : [];
      });
      const lead = pointer === undefined ? "L1" : `x = ${formatNumber(pointer, 3)}`;
      const exact = pointer !== undefined && frame.exact && el("span", "printed", valueOf(frame.exact));
      fill(note, words.length > 0 && [el("span", "printed soft", lead), words, exact]);
    }
  }

  private xRange(): Range {
    const ends = this.shown!.frame.lanes.map(({ profile }) => profile!.ends);
    return this.zoom ?? openRange(finiteRange(ends));
  }

  private yRange(name: string): Range {
    const { frame } = this.shown!;
    const [from, to] = this.xRange();
    const within = (curve?: Profile): ArrayLike<number> =>
      curve?.fields[name]?.filter((_, k) => curve.x[k] >= from && curve.x[k] <= to) ?? [];
    const computed = this.zoom ? frame.lanes.map(({ profile }) => within(profile)) : [this.ranges.get(name) ?? []];
    const inner = openRange(finiteRange(computed));
    // An exact solution may be unbounded, as at the centre of a blast; it can only double the range.
    const [least, greatest] = finiteRange([inner, within(frame.exact)])!;
    const span = inner[1] - inner[0];
    const [low, high] = [Math.max(least, inner[0] - span), Math.min(greatest, inner[1] + span)];
    return [low - MARGIN * (high - low), high + MARGIN * (high - low)];
  }

  private drawInterfaces(chart: uPlot, lanes: number[]): void {
    const { ctx: pen, bbox } = chart;
    // uPlot remembers the styles that it last set.
    pen.save();
    for (const lane of lanes) {
      for (const [x] of this.shown?.frame.lanes[lane].curves.flat() ?? []) {
        const at = chart.valToPos(x, "x", true);
        pen.fillStyle = `${PALETTE[lane]}70`;
        if (at > bbox.left && at < bbox.left + bbox.width) pen.fillRect(at, bbox.top, devicePixelRatio, bbox.height);
      }
    }
    pen.restore();
  }

  private options({ name, lanes }: Panel, frame: Frame): Omit<uPlot.Options, "width" | "height"> {
    const setZoom = (zoom?: Range): void => {
      this.zoom = zoom;
      if (this.shown) this.update(this.shown.frame);
    };
    const laneSeries = (lane: number): uPlot.Series => {
      const dotted = (chart: uPlot): boolean => {
        const [first, last] = this.xRange().map((x) => bisectCenter(this.shown!.frame.lanes[lane].profile!.x, x));
        return (last - first) * PIXELS_PER_DOT < chart.bbox.width / devicePixelRatio;
      };
      const stroke = PALETTE[lane];
      return { stroke, width: 1.1, points: { show: dotted, size: 3.6, width: 0, fill: stroke } };
    };
    return {
      padding: [8, 14, FOOT_ROOM, SIDE_ROOM],
      pxAlign: false,
      legend: { show: false },
      cursor: {
        y: false,
        points: { show: false },
        drag: { x: true, y: false, setScale: false },
        bind: { dblclick: () => () => (setZoom(), null) },
      },
      scales: { x: { time: false, range: () => this.xRange() }, y: { range: () => this.yRange(name) } },
      axes: NO_AXES,
      series: [{}, { stroke: themeColour("ink"), width: 1.2, points: { show: false } }, ...lanes.map(laneSeries)],
      hooks: {
        drawClear: [
          (chart) => {
            drawAxis(chart.ctx, chart.bbox, "left", { label: name, range: rangeOf(chart, "y"), grid: true });
            drawAxis(chart.ctx, chart.bbox, "bottom", {
              label: frame.labels[0],
              range: rangeOf(chart, "x"),
              grid: true,
            });
            this.drawInterfaces(chart, lanes);
          },
        ],
        setCursor: [
          (chart) => {
            if (!chart.over.matches(":hover") && this.charts.some(({ over }) => over.matches(":hover"))) return;
            this.pointer = chart.cursor.left! >= 0 ? chart.posToVal(chart.cursor.left!, "x") : undefined;
            this.annotate();
          },
        ],
        setSelect: [
          (chart) => {
            const { left, width } = chart.select;
            chart.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
            if (width > 4) setZoom([chart.posToVal(left, "x"), chart.posToVal(left + width, "x")]);
          },
        ],
      },
    };
  }
}
