import { bisectRight } from "d3-array";
import uPlot from "uplot";
import { AXES } from "../../case/types";
import { colourTable, SHADES } from "../../io/plot/colours";
import { formatNumber, type Range } from "../../io/plot/numbers";
import type { Raster } from "../../io/plot/raster";
import { fieldTitle } from "../../io/report/fields";
import { el, fill } from "../dom";
import type { Frame, Plane } from "../engine/frame";
import { drawAxis, FOOT_ROOM, NO_AXES, SIDE_ROOM, themeColour } from "./axes";
import { Charts, type Display } from "./charts";

const [BAR_GAP, BAR_WIDTH] = [6, 10];
/** Pixels round a map: its axes, and its colour bar with the bar's labels. */
const [LEFT, RIGHT, TOP, BOTTOM] = [SIDE_ROOM, BAR_GAP + BAR_WIDTH + SIDE_ROOM, 8, FOOT_ROOM];
const GAP = 4;
/** The most that one side of a map may exceed the other. */
const SLENDEREST = 8;

function extent({ mesh }: Plane, along: number): Range {
  const edges = mesh.edges[along];
  return [edges[0], edges[edges.length - 1]];
}

/** Colour maps of a 2D flow or of a slice through a 3D one: one for each lane, on the same scale. */
export class Maps extends Charts {
  private readonly scratch = el("canvas");
  private readonly title = el("b", "printed");
  private readonly time = el("span", "printed soft");
  private notes: HTMLElement[] = [];
  private pointer?: number[];

  protected layoutOf({ labels }: Frame): unknown {
    return labels;
  }

  protected build({ lanes }: Frame, _: Display, width: number): uPlot[] {
    const [xLength, yLength] = [0, 1].map((along) => extent(lanes[0].plane!, along)).map(([low, high]) => high - low);
    const ratio = Math.max(1 / SLENDEREST, Math.min(SLENDEREST, xLength / yLength));
    const mapWidth = (columns: number): number => {
      const rows = lanes.length / columns;
      const tallest = Math.max(220, Math.max(380, innerHeight - 370) / rows - TOP - BOTTOM);
      return Math.floor(Math.min((width - GAP * (columns - 1)) / columns - LEFT - RIGHT, tallest * ratio));
    };
    const columns = mapWidth(lanes.length) >= 0.9 * mapWidth(1) ? lanes.length : 1;
    const inner = Math.max(40, mapWidth(columns));
    const size = { width: inner + LEFT + RIGHT, height: Math.round(inner / ratio) + TOP + BOTTOM };

    this.notes = lanes.map(() => el("span", "value"));
    const figures = lanes.map((_, k) =>
      el("figure", {}, el("figcaption", {}, el("span", `printed key-${k}`, this.titles[k]), this.notes[k])),
    );
    const grid = el("div", "charts maps", figures);
    grid.style.gridTemplateColumns = `repeat(${columns}, minmax(0, 1fr))`;
    grid.style.columnGap = `${GAP}px`;
    const distorted = ratio !== xLength / yLength && el("span", "printed soft", "not to scale");
    fill(this.container, el("div", "legend", this.title, distorted, this.time), grid);
    return figures.map((figure, lane) => new uPlot({ ...size, ...this.options(lane) }, [[], []], figure));
  }

  protected update({ field, model, time, cut }: Frame, { style, axis }: Display): void {
    const where = cut ? ` at ${AXES[axis]} = ${formatNumber(cut.position, 3)}` : "";
    this.title.textContent = (style === "schlieren" ? `Schlieren of ${field}` : fieldTitle(field, model)) + where;
    this.time.textContent = `t = ${formatNumber(time)}`;
    // uPlot brings the canvas and the cursor; these points only make it draw.
    for (const chart of this.charts)
      chart.setData([
        [0, 1],
        [0, 1],
      ]);
    this.annotate();
  }

  private annotate(): void {
    if (!this.shown) return;
    const { lanes, labels, field } = this.shown.frame;
    const { pointer } = this;
    lanes.forEach(({ plane }, k) => {
      const { mesh, values } = plane!;
      if (!pointer) return fill(this.notes[k]);
      const [i, j] = pointer.map((x, along) =>
        Math.max(0, Math.min(mesh.cells[along] - 1, bisectRight(mesh.edges[along], x) - 1)),
      );
      const place = [i, j].map((cell, along) => `${labels[along][0]} = ${formatNumber(mesh.centres[along][cell], 3)}`);
      fill(this.notes[k], `${field} = ${formatNumber(values[j * mesh.cells[0] + i], 5)} at ${place.join(", ")}`);
    });
  }

  private paint(pen: CanvasRenderingContext2D, { data, width, height }: Raster, box: uPlot.BBox): void {
    Object.assign(this.scratch, { width, height });
    this.scratch.getContext("2d")!.putImageData(new ImageData(data, width, height), 0, 0);
    // Cells that are large enough to see keep their sharp edges.
    pen.imageSmoothingEnabled = box.width < 3 * width && box.height < 3 * height;
    pen.drawImage(this.scratch, box.left, box.top, box.width, box.height);
    Object.assign(pen, { strokeStyle: themeColour("rule"), lineWidth: 1 });
    pen.strokeRect(box.left, box.top, box.width, box.height);
  }

  private drawMap(chart: uPlot, lane: number): void {
    if (!this.shown) return;
    const { lanes, colours, labels } = this.shown.frame;
    const { ctx: pen, bbox } = chart;
    const shades = new Uint32Array(colourTable(colours!.kind).buffer).slice().reverse();
    const bar = { left: bbox.left + bbox.width + BAR_GAP * devicePixelRatio, width: BAR_WIDTH * devicePixelRatio };
    pen.save();
    this.paint(pen, lanes[lane].plane!.raster, bbox);
    this.paint(pen, { width: 1, height: SHADES, data: new Uint8ClampedArray(shades.buffer) }, { ...bbox, ...bar });
    drawAxis(pen, bbox, "bottom", { label: labels[0], range: extent(lanes[lane].plane!, 0) });
    drawAxis(pen, bbox, "left", { label: labels[1], range: extent(lanes[lane].plane!, 1) });
    drawAxis(pen, { ...bbox, ...bar }, "right", { label: "", range: colours!.range, log: colours!.kind === "log" });
    pen.beginPath();
    pen.rect(bbox.left, bbox.top, bbox.width, bbox.height);
    pen.clip();
    pen.beginPath();
    for (const curve of lanes[lane].curves) {
      curve.forEach(([x, y], k) =>
        pen[k ? "lineTo" : "moveTo"](chart.valToPos(x, "x", true), chart.valToPos(y, "y", true)),
      );
    }
    // White on black shows against every colour.
    for (const [strokeStyle, width] of [
      ["#000", 2.6],
      ["#fff", 1.2],
    ] as const) {
      Object.assign(pen, { strokeStyle, lineWidth: width * devicePixelRatio, lineJoin: "round", lineCap: "round" });
      pen.stroke();
    }
    pen.restore();
  }

  private options(lane: number): Omit<uPlot.Options, "width" | "height"> {
    const frame = (): Frame => this.shown!.frame;
    return {
      padding: [TOP, RIGHT, BOTTOM, LEFT],
      legend: { show: false },
      cursor: { points: { show: false }, drag: { x: false, y: false } },
      scales: {
        x: { time: false, range: () => extent(frame().lanes[lane].plane!, 0) },
        y: { range: () => extent(frame().lanes[lane].plane!, 1) },
      },
      axes: NO_AXES,
      series: [{}, { paths: () => null, points: { show: false } }],
      hooks: {
        draw: [(chart) => this.drawMap(chart, lane)],
        setCursor: [
          (chart) => {
            if (!chart.over.matches(":hover") && this.charts.some(({ over }) => over.matches(":hover"))) return;
            const { left = -1, top = -1 } = chart.cursor;
            this.pointer = left >= 0 ? [chart.posToVal(left, "x"), chart.posToVal(top, "y")] : undefined;
            this.annotate();
          },
        ],
      },
    };
  }
}
