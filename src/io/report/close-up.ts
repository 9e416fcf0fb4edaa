import { bisectLeft, bisectRight, maxIndex } from "d3-array";
import { linePlot, type Series } from "../plot";
import { seriesOf, type Layer } from "./profiles";

/** Cells shown on each side of the centre. */
const REACH = 12;

/** The few cells around the greatest difference between computed profiles, which may look alike at full size. */
export function closeUpPlots(name: string, layers: Layer[], xLabel: string): string[] {
  const drawn = seriesOf(name, layers);
  const computed = drawn.filter(({ colour }) => colour !== "ink");
  if (computed.length < 2 || computed[0].x.length <= 4 * REACH) return [];
  const places = Array.from(computed[0].x);
  const centre = maxIndex(places, (place) => {
    const values = computed.map(({ x, y }) => y[Math.min(bisectLeft(x, place), y.length - 1)]);
    return Math.max(...values) - Math.min(...values);
  });
  const [from, to] = [Math.max(0, centre - REACH), Math.min(places.length - 1, centre + REACH)].map((k) => places[k]);
  const series = drawn.map(({ x, y, ...layer }): Series => {
    const [first, end] = [bisectLeft(x, from), bisectRight(x, to)];
    const style = layer.colour === "ink" ? "line" : "marked";
    return { ...layer, style, x: Array.from(x).slice(first, end), y: y.slice(first, end) };
  });
  const title = `Where the schemes differ most in ${name}`;
  return [linePlot({ title, x: { label: xLabel }, y: { label: name }, series })];
}
