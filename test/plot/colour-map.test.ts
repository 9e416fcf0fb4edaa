import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import { colourMap, colourScale, encodePng, rasterise, schlieren, slice, suitableScale } from "../../src/io/plot";
import { contourLines } from "../../src/methods/cells/contours";
import { decodeImage, fieldOn, meshWith, read } from "./reading";

const grey = { kind: "grey", range: [0, 1] };
const reds = ({ data }) => [...data].filter((_, k) => k % 4 === 0);
const mapOf = ({ edges }, values, more = {}) =>
  read(colourMap({ title: "map", x: { label: "x" }, y: { label: "y" }, edges, values, ...more }));

describe("rasterise", () => {
  test("y points up, and what is not finite is clear", () => {
    const { data } = rasterise({ edges: meshWith([2, 2]).edges, values: [0, 1, NaN, 0] });
    // The two ends of viridis.
    const [low, high] = [
      [0x44, 0x01, 0x54, 255],
      [0xfd, 0xe7, 0x25, 255],
    ];
    expect([...data]).toEqual([0, 0, 0, 0, ...low, ...low, ...high]);
  });

  test("uneven cells get their share of the pixels", () => {
    const raster = rasterise({
      edges: [
        [0, 0.25, 1],
        [0, 1],
      ],
      values: [0, 1],
      colours: grey,
      limit: 8,
    });
    expect(reds(raster)).toEqual([0, 0, 255, 255, 255, 255, 255, 255]);
  });

  test("a grid past the limit is averaged, not sampled", () => {
    const { edges } = meshWith([8, 4]);
    const draw = (value) => rasterise({ edges, values: new Float64Array(32).map(value), colours: grey, limit: 4 });
    const stripes = draw((_, k) => k % 2);
    expect([stripes.width, stripes.height]).toEqual([4, 4]);
    expect(stripes).toEqual(draw(() => 0.5));
  });

  test("values that do not fill the plane are refused", () => {
    expect(() => rasterise({ edges: meshWith([2, 2]).edges, values: [1] })).toThrow(/2 by 2/);
  });
});

test.each([3, 256, 257, 600])("a PNG of %i colours reads back", (colours) => {
  const pixels = new Uint32Array(30 * 20).map((_, k) => (k % colours) * 0x01030507);
  const data = new Uint8ClampedArray(pixels.buffer);
  const png = PNG.sync.read(Buffer.from(encodePng({ width: 30, height: 20, data })));
  expect([png.width, png.height, ...png.data]).toEqual([30, 20, ...data]);
});

test("the scale suits the values", () => {
  const kinds = [
    [1, 2],
    [1e-3, 1e-2, 1],
    [1e-9, 1e-9, 1],
    [-1, 2],
    [-1e-9, 1],
    [0, 1e9],
  ].map((values) => suitableScale([values]));
  expect(kinds).toEqual(["linear", "log", "linear", "diverging", "linear", "linear"]);
  expect(colourScale([[-1, 2], [3]], "diverging").range).toEqual([-3, 3]);
});

describe("colourMap", () => {
  test("lengths are true, unless the title says otherwise", () => {
    for (const ratio of [0.25, 1, 4, 1000]) {
      const map = mapOf(meshWith([3, 2], [ratio, 1]), [1, 2, 3, 4, 5, 6]);
      const [{ width, height }] = map.all("image");
      if (ratio < 1000) expect(width / height / ratio).toBeCloseTo(1, 2);
      expect(map.texts("title")).toEqual([ratio < 1000 ? "map" : "map (not to scale)"]);
    }
  });

  test.each([[[1, 1]], [[1, 5]], [[5, 1]]])("%j cells of one value give one colour on every scale", (cells) => {
    for (const scale of ["linear", "log", "diverging"]) {
      for (const value of [0, -3, 1e-30, NaN]) {
        const mesh = meshWith(cells);
        const image = decodeImage(
          mapOf(
            mesh,
            fieldOn(mesh, () => value),
            { scale, contours: 3 },
          ).all("image")[0],
        );
        expect([image.width, image.height, new Set(reds(image)).size]).toEqual([...cells, 1]);
      }
    }
  });

  test("contours lie on their level and not along the border", () => {
    const mesh = meshWith([40, 30]);
    const points = contourLines(mesh.edges, fieldOn(mesh, Math.hypot), [0.6]).flat();
    expect(points.length).toBeGreaterThan(30);
    for (const [x, y] of points) expect(Math.hypot(x, y)).toBeCloseTo(0.6, 3);
  });
});

describe("schlieren", () => {
  const mesh = meshWith([10, 6]);
  const step = (x) => (x < 0.5 ? 1 : 3);

  test("only the cells beside a jump are dark, along either axis", () => {
    const dark = (values) => Array.from(schlieren(mesh, values), (shade) => shade < 0.5);
    const near = (place, width) => Math.abs(place - 0.5) < width;
    expect(dark(fieldOn(mesh, step))).toEqual(
      Array.from(
        fieldOn(mesh, (x) => near(x, 0.1)),
        Boolean,
      ),
    );
    expect(dark(fieldOn(mesh, (_, y) => step(y)))).toEqual(
      Array.from(
        fieldOn(mesh, (_, y) => near(y, 0.1)),
        Boolean,
      ),
    );
  });

  test("units change nothing", () => {
    for (const base of [-1, 1]) {
      const values = fieldOn(mesh, (x, y) => base + step(x) * y);
      const scaled = schlieren(
        meshWith([10, 6], [2 ** 600, 2 ** 600]),
        values.map((value) => value * 2 ** -600),
      );
      expect(scaled).toEqual(schlieren(mesh, values));
    }
  });

  test("round-off is not shown as waves", () => {
    expect(
      new Set(
        schlieren(
          mesh,
          fieldOn(mesh, (x) => 1 + 2e-16 * step(x)),
        ),
      ),
    ).toEqual(new Set([1]));
  });
});

test("a slice holds the cells of its layer", () => {
  const mesh = meshWith([5, 3, 2], [5, 3, 2]);
  const formula = (x, y, z) => x + 10 * y + 100 * z;
  for (const axis of [0, 1, 2]) {
    const plane = slice(mesh, fieldOn(mesh, formula), axis, 1);
    expect(plane.mesh.cells).toEqual(mesh.cells.toSpliced(axis, 1));
    expect(plane.values).toEqual(fieldOn(plane.mesh, (a, b) => formula(...[a, b].toSpliced(axis, 0, 1.5))));
  }
  expect(() => slice(mesh, fieldOn(mesh, formula), 2, 2)).toThrow(/no layer 2/);
});
