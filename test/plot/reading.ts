import { PNG } from "pngjs";
import { SaxesParser } from "saxes";
import { expect } from "vitest";
import { meshOf } from "../../src/case/mesh";

export const HOSTILE = `</text></title></pre><script>alert("&'")</script>`;

export function meshWith(cells, upper = cells.map(() => 1)) {
  return meshOf({ cells, lower: cells.map(() => 0), upper, geometry: "cartesian" });
}

export function fieldOn({ cells: [nx, ny = 1, nz = 1], centres: [x, y = [0], z = [0]] }, formula) {
  return new Float64Array(nx * ny * nz).map((_, k) =>
    formula(x[k % nx], y[Math.floor(k / nx) % ny], z[Math.floor(k / nx / ny)]),
  );
}

/** Parses a figure or the body of a page as strict XML, and fails on any number that was not finite. */
export function read(markup) {
  const xml = /<body>.*<\/body>/s.exec(markup)?.[0] ?? markup;
  expect(xml.replace(/base64,[^"]*/g, "")).not.toMatch(/NaN|Infinity|undefined/);
  const elements = [];
  const open = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    open.push({ ...attributes, tag: name, text: "" });
    elements.push(open.at(-1));
  });
  parser.on("text", (text) => open.length > 0 && (open.at(-1).text += text));
  parser.on("closetag", () => open.pop());
  parser.write(xml).close();
  const all = (name) => elements.filter(({ tag }) => tag === name);
  return { all, texts: (name = "text") => all(name).map(({ text }) => text) };
}

/** The runs of [x, y] of a path made of moves and straight lines. */
export function runsOf({ d }) {
  return d
    .split("M")
    .slice(1)
    .map((run) => [...run.matchAll(/(\S+) ([^\sh]+)/g)].map(([, x, y]) => [Number(x), Number(y)]));
}

export function decodeImage({ href }) {
  return PNG.sync.read(Buffer.from(href.split(",")[1], "base64"));
}
