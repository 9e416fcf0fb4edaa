import { expect } from "vitest";
import { ROW, Runtime, TILE, Workspace } from "../../bindings";
import { parseCaseFormula } from "../../src/case/position";
import { linkFormulas } from "../../src/methods/kernel-formula";

const grid = { cells: [1, 1, 1], lower: [0, 0, 0], upper: [1, 1, 1], geometry: "cartesian" as const };
const runtimes = await Promise.all((["simd", "scalar", "js"] as const).map((backend) => Runtime.open(backend)));

export const parse = (text) => parseCaseFormula(text, { grid }, { time: true });

function open(runtime, texts) {
  const space = new Workspace(runtime);
  const kernel = linkFormulas(space);
  const programs = new Map(texts.map((text) => [text, kernel.place(parse(text))]));
  const [block, out] = [space.allocate(3 * ROW), space.allocate(ROW)];
  space.open();
  return (text, points, time) => {
    const rows = space.doubles(block, 3 * ROW);
    const values = [];
    for (let start = 0; start < points.length; start += TILE) {
      const tile = points.slice(start, start + TILE);
      tile.forEach((point, i) => point.forEach((value, axis) => (rows[axis * ROW + i] = value)));
      kernel.evaluateHere(programs.get(text), block, time, out, tile.length);
      values.push(...space.doubles(out, tile.length));
    }
    return values;
  };
}

/** Evaluates any of `texts` at points [x, y, z] on every build, and requires the same bits of them. */
export function kernelFor(texts) {
  const builds = runtimes.map((runtime) => open(runtime, texts));
  return (text, points, time = 0) => {
    const [simd, ...others] = builds.map((build) => build(text, points, time));
    for (const other of others) {
      const differing = points.filter((_, i) => !Object.is(simd[i], other[i]));
      expect(differing.slice(0, 3), `where the builds differ on ${text}`).toEqual([]);
    }
    return simd;
  };
}
