import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { linePlot } from "../../src/io/plot";
import { makeAxis } from "../../src/io/plot/axis";
import { PALETTE } from "../../src/io/plot/line-plot";
import { formatError, formatNumber } from "../../src/io/plot/numbers";
import { HOSTILE, read, runsOf } from "./reading";

const plotOf = (y, log = false, x = Array.from(y, (_, k) => k)) =>
  read(linePlot({ title: "t", x: { label: "x" }, y: { label: "q", log }, series: [{ x, y }] }));
const firstLine = (plot) => runsOf(plot.all("path").find(({ stroke }) => stroke === PALETTE[0]));
const labels = ({ ticks }) => ticks.flatMap(({ label }) => label ?? []);

describe("axes", () => {
  test.each([
    [[0, 1], false, "q", "0.0 0.2 0.4 0.6 0.8 1.0"],
    [[-2e-15, 3.1e-15], false, "q (×10⁻¹⁵)", "−2 −1 0 1 2 3"],
    [[0, 5e10], false, "q (×10¹⁰)", "0 1 2 3 4 5"],
    [[1.5 - 2.2e-11, 1.5 + 2.2e-11], false, "q − 1.5 (×10⁻¹¹)", "−2 −1 0 1 2"],
    [[1e-15, 1e10], true, "q", "10⁻¹⁵ 10⁻¹⁰ 10⁻⁵ 10⁰ 10⁵ 10¹⁰"],
    [[0.9, 21], true, "q", "1 2 5 10 20"],
  ])("%j, log %s", (range, log, label, ticks) => {
    const axis = makeAxis({ label: "q", log }, range, 5);
    expect([axis.label, labels(axis).join(" ")]).toEqual([label, ticks]);
  });

  test("any range gets a few distinct labels, all on the axis", () => {
    const between = (min, max) => fc.integer({ min: 100 * min, max: 100 * max }).map((n) => 10 ** (n / 100));
    fc.assert(
      fc.property(between(-200, 200), between(-17, 30), fc.boolean(), (low, width, log) => {
        const axis = makeAxis({ label: "q", log }, [low, low * (1 + width)], 5);
        expect(new Set(labels(axis)).size).toBe(labels(axis).length);
        expect(labels(axis).length).toBeGreaterThanOrEqual(2);
        expect(labels(axis).length).toBeLessThanOrEqual(9);
        expect(axis.ticks.every(({ value }) => Math.abs(axis.share(value) - 0.5) <= 0.501)).toBe(true);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test("numbers read as they would in print", () => {
    const written = [0, 0.14271, -1200, 3.5e-9, 1e10, 99999.9, NaN].map((value) => formatNumber(value));
    expect(written).toEqual(["0", "0.1427", "−1200", "3.5×10⁻⁹", "10¹⁰", "10⁵", "–"]);
    expect([1.2e-3, 0, undefined].map(formatError)).toEqual(["1.200×10⁻³", "0", "–"]);
  });
});

describe("linePlot", () => {
  test("text stays text", () => {
    const series = [0, 1].map((k) => ({ label: `<b>${k}\u0000\uD800`, x: [0, 1], y: [0, k] }));
    const plot = read(linePlot({ title: HOSTILE, x: { label: "<x>" }, y: { label: "a & b" }, series }));
    expect(plot.texts("title")).toEqual([HOSTILE]);
    expect(plot.texts()).toEqual(expect.arrayContaining(["<x>", "a & b", "<b>0\uFFFD\uFFFD"]));
  });

  test("larger values are drawn higher, in proportion", () => {
    for (const plot of [plotOf([0, 1, 4]), plotOf([1, 10, 1e4], true)]) {
      const [[[, a], [, b], [, c]]] = firstLine(plot);
      expect(c).toBeLessThan(a);
      expect((b - a) / (c - a)).toBeCloseTo(0.25, 2);
    }
  });

  test("values that cannot be shown leave gaps", () => {
    const lengths = (plot) => firstLine(plot).map((run) => run.length);
    expect(lengths(plotOf([1, 2, NaN, 3, Infinity, 4, 5, 6]))).toEqual([2, 1, 3]);
    expect(lengths(plotOf([1, 2, 0, -1, 4, 5], true))).toEqual([2, 2]);
  });

  test("a long series is thinned but keeps its extremes", () => {
    const y = new Float64Array(100_000).map((_, k) => Math.sin(k));
    [y[12_345], y[77_777]] = [50, -50];
    const heights = (plot) => firstLine(plot)[0].map(([, height]) => height);
    const drawn = heights(plotOf(y));
    expect(drawn.length).toBeLessThan(3000);
    expect([Math.min(...drawn), Math.max(...drawn)]).toEqual(heights(plotOf([50, -50])));
  });

  test.each([[[]], [[0]], [[0, 0]], [[7, 7]], [[NaN, NaN]], [[-1, -2]], [[1e-300, 1e300]], [[0, 5e-324]]])(
    "%j still gives a figure with ticks",
    (y) => {
      for (const log of [false, true]) expect(plotOf(y, log).texts().length).toBeGreaterThanOrEqual(7);
    },
  );

  test("series of unequal length are refused", () => {
    expect(() => plotOf([1, 2], false, [1])).toThrow(/1 x values but 2 y values/);
  });
});
