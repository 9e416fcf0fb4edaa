import { range as integers, tickStep, ticks } from "d3-array";
import { format, precisionFixed } from "d3-format";
import { formatNumber, isConstant, magnitude, powerOfTen, type Range } from "./numbers";

export interface AxisOptions {
  label: string;
  log?: boolean;
  /** The default is the range of the data. */
  range?: Range;
  /** Where to put the ticks, if round numbers would not do. */
  ticks?: number[];
}

/** A tick without a label is a minor one. */
export interface Tick {
  value: number;
  label?: string;
}

export interface Axis {
  /** The label, with any offset or power of ten that was taken out of the ticks. */
  label: string;
  ticks: Tick[];
  /** 0 at the lower end and 1 at the upper; not finite for a value that the axis cannot show. */
  share(value: number): number;
}

/** Gives missing or constant data a range with some width. */
export function openRange(range: Range | undefined, log = false): Range {
  // Ticks cannot be placed among numbers on the verge of underflow.
  if (!range || (magnitude(range) > 0 && magnitude(range) < 1e-290)) return log ? [1, 10] : [0, 1];
  if (!isConstant(range)) return range;
  const half = magnitude(range) / 10 || 1;
  return [range[0] - half, range[1] + half];
}

export function shareOf([low, high]: Range, log = false): (value: number) => number {
  if (!log) return (value) => (value - low) / (high - low);
  const [from, to] = [Math.log(low), Math.log(high)];
  return (value) => (Math.log(value) - from) / (to - from);
}

function padded([low, high]: Range, margin: number, log: boolean): Range {
  if (!log) return [low - margin * (high - low), high + margin * (high - low)];
  const factor = Math.exp(margin * (Math.log(high) - Math.log(low)));
  return [Math.max(low / factor, Number.MIN_VALUE), Math.min(high * factor, Number.MAX_VALUE)];
}

/** Takes an offset out of nearly equal ticks, and a power of ten out of very large or small ones. */
function linearTicks(label: string, [low, high]: Range, count: number): Pick<Axis, "label" | "ticks"> {
  let offset = 0;
  if (high - low < 1e-3 * magnitude([low, high])) {
    const rounded = integers(1, 18).map((digits) => Number(((low + high) / 2).toPrecision(digits)));
    offset = rounded.find((value) => Math.abs(value - (low + high) / 2) <= high - low) ?? low;
    label = `${label || "value"} ${offset > 0 ? "−" : "+"} ${formatNumber(Math.abs(offset), 15)}`;
  }
  const size = Math.floor(Math.log10(magnitude([low - offset, high - offset])));
  const exponent = size >= -2 && size < 4 ? 0 : Math.max(size, -307);
  const unit = Number(`1e${exponent}`);
  const [from, to] = [(low - offset) / unit, (high - offset) / unit];
  while (count < 5 && ticks(from, to, count).length < 2) count++;
  const text = format(`.${precisionFixed(tickStep(from, to, count))}f`);
  return {
    label: exponent ? `${label} (×${powerOfTen(exponent)})`.trim() : label,
    ticks: ticks(from, to, count).map((tick) => ({ value: offset + tick * unit, label: text(tick) })),
  };
}

function logTicks([low, high]: Range, count: number): Tick[] {
  const [from, to] = [Math.log10(low), Math.log10(high)];
  const decades = to - from;
  const stride = Math.ceil(decades / (count + 1));
  const multiples = decades > 6 ? [1] : integers(1, 10);
  const labelled = decades < 1.5 ? [1, 2, 5] : decades < 2.3 ? [1, 3] : [1];
  const plain = from >= -3 && to < 4;
  return integers(Math.floor(from), Math.ceil(to) + 1)
    .flatMap((exponent) =>
      multiples.map((multiple): Tick => {
        const value = Number(`${multiple}e${exponent}`);
        if (exponent % stride !== 0 || !labelled.includes(multiple)) return { value };
        return {
          value,
          label: plain ? formatNumber(value) : (multiple > 1 ? `${multiple}×` : "") + powerOfTen(exponent),
        };
      }),
    )
    .filter(({ value, label }) => value >= low && value <= high && (label !== undefined || decades < 40));
}

/** An axis over `data` with about `count` labels, and `margin` of its length spare at each end. */
export function makeAxis(options: AxisOptions, data: Range | undefined, count: number, margin = 0): Axis {
  const { label, log = false } = options;
  const range = padded(openRange(options.range ?? data, log), options.range ? 0 : margin, log);
  const share = shareOf(range, log);
  if (options.ticks) {
    const stride = Math.ceil(options.ticks.length / (count + 3));
    const marks = options.ticks.map((value, k) => ({ value, label: k % stride ? undefined : formatNumber(value, 6) }));
    return { label, share, ticks: marks.filter(({ value }) => value >= range[0] && value <= range[1]) };
  }
  if (log && range[1] > 6 * range[0]) return { label, share, ticks: logTicks(range, count) };
  return { share, ...linearTicks(label, range, count) };
}
