import { range as integers } from "d3-array";
import type { Fan, Side } from "../../methods/riemann";
import { linePlot, type LinePlot, type Series } from "./line-plot";
import { finiteRange, magnitude, type Range } from "./numbers";

const SIDES: Side[] = ["left", "right"];

/** A range of x / t that holds every wave, the origin and some undisturbed flow on each side. */
export function fanRange({ speeds, waves }: Fan): Range {
  const [low, high] = finiteRange([[0, speeds.leftHead, speeds.rightHead]]) ?? [0, 0];
  const [before, after] = waves.map((wave) => (wave === "none" ? 0.3 : 0.15) * (high - low) || 1);
  return [low - before, high + after];
}

/** The fields at rising values of x / t, with a point on each side of every wave so that jumps stay sharp. */
export function sampleFan(
  fan: Fan,
  [low, high] = fanRange(fan),
  count = 400,
): { xi: Float64Array; fields: Record<string, Float64Array> } {
  const nudge = 1e-9 * (high - low);
  const flanks = Object.values(fan.speeds).flatMap((speed: number) => [speed - nudge, speed + nudge]);
  const even = integers(count + 1).map((k) => low + ((high - low) * k) / count);
  const xi = Float64Array.from([...even, ...flanks.filter((speed) => speed > low && speed < high)]).sort();
  const states = Array.from(xi, (speed) => fan.at(speed));
  const names = [...new Set(states.flatMap(Object.keys))];
  return { xi, fields: Object.fromEntries(names.map((name) => [name, Float64Array.from(states, (at) => at[name])])) };
}

/** The waves in the x-t plane, from a jump at `origin` until `time`. */
export function waveDiagram(fan: Fan, { time = 1, origin = 0 } = {}): string {
  const { speeds, waves } = fan;
  const [low, high] = fanRange(fan);
  const ray = (speed: number): Pick<Series, "x" | "y"> => ({ x: [origin, origin + speed * time], y: [0, time] });
  const series = SIDES.flatMap((side, k): Series[] => {
    const [head, tail] = [speeds[`${side}Head`], speeds[`${side}Tail`]];
    if (waves[k] === "none") return [];
    if (waves[k] === "shock") return [{ label: "shock", colour: 1, ...ray(head) }];
    const gaps = Math.max(1, Math.min(8, Math.ceil((30 * Math.abs(tail - head)) / (high - low))));
    return integers(gaps + 1).map((n) => ({
      label: "rarefaction",
      colour: 0,
      ...ray(head + ((tail - head) * n) / gaps),
    }));
  });
  if (speeds.contact !== undefined)
    series.push({ label: "contact", colour: 2, style: "dashed", ...ray(speeds.contact) });

  const from = waves[0] === "none" ? low : speeds.leftTail;
  const to = waves[1] === "none" ? high : speeds.rightTail;
  const notes: LinePlot["notes"] = [];
  if (fan.vacuum && to - from > 0.14 * (high - low)) {
    notes.push({ x: origin + 0.46 * (from + to) * time, y: 0.92 * time, text: "vacuum" });
  }
  return linePlot({
    title: "Waves in the x–t plane",
    x: { label: "x", range: [origin + low * time, origin + high * time] },
    y: { label: "t", range: [0, time] },
    series,
    notes,
  });
}

/** The states that each side can reach through one wave, in the u-p plane. The star state is where they cross. */
export function waveCurveDiagram(fan: Fan): string {
  const [low, high] = fanRange(fan);
  const outer = [fan.at(low), fan.at(high)];
  const sides = SIDES.map((side, k) => ({ side, colour: k, state: outer[k] })).filter(({ state }) => state.rho > 0);
  const known = sides.map(({ state }) => state.p);
  known.push(fan.star?.p ?? fan.at(fan.speeds[fan.waves[0] === "none" ? "rightTail" : "leftTail"]).p);
  const span = finiteRange([known]) ?? [0, 1];
  const log = span[0] > 0 && span[1] > 1000 * span[0];
  const [bottom, top] = log ? [span[0] / 3, 3 * span[1]] : [Math.min(0, span[0]), span[1] + 0.3 * magnitude(span)];
  // Points crowd towards the bottom, where a rarefaction curve bends sharply.
  const pressures = integers(201).map((k) =>
    log ? bottom * (top / bottom) ** (k / 200) : bottom + (top - bottom) * (k / 200) ** 3,
  );
  const series = sides.flatMap(({ side, colour, state }): Series[] => {
    const branch = (y: number[]): Series => ({ colour, x: y.map((p) => fan.waveCurve(side, p)), y });
    return [
      branch([state.p, ...pressures.filter((p) => p > state.p)]),
      { ...branch([...pressures.filter((p) => p < state.p), state.p]), style: "dashed" },
      { colour, style: "points", x: [state.u], y: [state.p], label: `${side} state` },
    ];
  });
  if (fan.star) series.push({ label: "star state", colour: 2, style: "points", x: [fan.star.u], y: [fan.star.p] });
  series.push(
    { label: "shock", colour: "ink", x: [], y: [] },
    { label: "rarefaction", colour: "ink", style: "dashed", x: [], y: [] },
  );

  // The curves run on far beyond the states; where they cross is what matters.
  const [slow, fast] = finiteRange([[outer[0].u, outer[1].u, fan.star?.u ?? NaN]]) ?? [0, 0];
  const spare = 0.6 * (fast - slow);
  const range: Range | undefined = fan.star && spare > 1e-3 * (high - low) ? [slow - spare, fast + spare] : undefined;
  return linePlot({ title: "Wave curves in the u–p plane", x: { label: "u", range }, y: { label: "p", log }, series });
}
