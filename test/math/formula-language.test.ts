import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../../src/case/errors";
import { parseFormula } from "../../src/case/formula";
import { nearestWord, unknownWord } from "../../src/case/nearest";
import { parseCaseFormula } from "../../src/case/position";

const parse = (text) => parseFormula(text, ["x", "y"], { amplitude: 0.25, order: 7, notch: 8 });

describe("the language", () => {
  // At x = 3, y = -2.
  test.each([
    [1.5, 1.5],
    ["1 + 2*x - 8/y", 11],
    ["x - y - 1", 4],
    ["12/x/y", -2],
    ["1.5e2 + .5 + 2.", 152.5],
    [" +x\n* (y + 1) ", -3],
    ["-x^2", -9],
    ["(-x)^2", 9],
    ["-x**2", -9],
    ["2^x^2", 512],
    ["2^y*x", 0.75],
    ["2^-x^2", 1 / 512],
    ["2*-x^2", -18],
    ["x - -y", 1],
    ["y % x", 1],
    ["x % y", -1],
    ["7 % x * 2", 2],
    ["0 < x < 2", 0],
    ["y < 0 < x <= 3", 1],
    ["4 > x > 2", 1],
    ["x == 3 == x", 1],
    ["(0 < x) < 2", 1],
    ["(x > 0) == (y < 0)", 1],
    ["x >= 3 && y != 3", 1],
    ["x > 0 or y > 0 and x < 0", 1],
    ["x || 0", 1],
    ["x and(y)", 1],
    ["!x", 0],
    ["not x < 5", 0],
    ["not x < 0 and y > 0", 0],
    ["not (x < 0 or y < 0)", 0],
    ["!!y", 1],
    ["notch + order", 15],
    ["x < 1 ? 10 : y < 0 ? 20 : 30", 20],
    ["x>1?.5:2", 0.5],
    ["x ? y > 0 ? 1 : 2 : 3", 2],
    ["max(y ? 1 : 9, 0)", 1],
    ["min(x, y, 0)", -2],
    ["max(y, 0, x, 1)", 3],
    ["hypot(x, 4)", 5],
    ["pow(y, x)", -8],
    ["cbrt(y^3)", -2],
    ["ln(e)", 1],
    ["log10(1000)", 3],
    ["cos(pi)", -1],
    ["round(x/y)", -2],
    ["round(-x/y)", 2],
    ["floor(x/y) + 10*ceil(x/y)", -12],
    ["sign(y)*abs(y)*amplitude", -0.5],
    ["atan2(0, y)", Math.PI],
  ])("%j is %d", (text, value) => expect(parse(text).evaluate([3, -2])).toBe(value));

  test("constants are folded, and only the variables left are in use", () => {
    const x = { kind: "variable", name: "x", index: 0 };
    expect(parse("(x) < 2*amplitude").tree).toEqual({
      kind: "apply",
      operation: "<",
      args: [x, { kind: "number", value: 0.5 }],
    });
    expect([...parse("order > 1 ? y : x").uses]).toEqual(["y"]);
  });

  test.each([
    ["amplitde*x", 'unknown name "amplitde"; did you mean "amplitude"?'],
    ["sqr(x)", 'did you mean "sqrt"?'],
    ...["constructor", "__proto__", "toString", "this", "true", "null"].flatMap((name) => [
      [name, `unknown name "${name}"`],
      [`${name}(1)`, `unknown function "${name}"`],
    ]),
    ["sin", "sin is a function"],
    ["x(1 - x)", "x is not a function"],
    ["sin(x, y)", "takes 1 argument, not 2"],
    ["atan2(x)", "takes 2 arguments, not 1"],
    ["max(x)", "2 or more arguments"],
    ["", "expected a value at column 1"],
    ["x +", "column 4"],
    ["(x", 'expected ")" at column 3'],
    ["x)", "column 2"],
    ["2 x", "multiply with *"],
    ["2x", "column 2"],
    ["x = 1", "compare with =="],
    ["x, y", "column 2"],
    ["x; y", "column 2"],
    ["max(x y)", "column 7"],
    ["x.y", "column 2"],
    ["x[0]", "column 2"],
    ["'x'", "column 1"],
    ["x & y", "column 3"],
    ["x ? 1", "column 6"],
    ["1e999", "not a finite number"],
  ])("%j is refused: %s", (text, message) => {
    expect(() => parse(text)).toThrow(InputError);
    expect(() => parse(text)).toThrow(message);
  });

  test.each([
    ["length", "1+".repeat(6000) + "1"],
    ...["(", "-", "!", "x^", "sin(", "x?1:", "x?", "x+", "x<", "x||"].map((piece) => [piece, `${piece.repeat(2400)}x`]),
    ["arguments", `max(${"x,".repeat(4000)}x)`],
    ["chains that double the tree", `${"0<(".repeat(60)}x${")<1".repeat(60)}`],
  ])("an excess of %s is refused", (_, text) => expect(() => parse(text)).toThrow(/limit|more than/));

  test("any text gives a formula or an InputError", () => {
    const pieces = [
      ..."xy01.e+-*/%^<>=!&|?:(),;[]'\" \\π😀",
      "and",
      " or ",
      "not ",
      "sin(",
      "max(",
      "constructor",
      "**",
      "<=",
      "1e",
    ];
    const texts = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: fc.constantFrom(...pieces) }));
    let accepted = 0;
    for (const text of fc.sample(texts, { seed: 3, numRuns: 6000 })) {
      try {
        expect(parse(text).evaluate([3, -2])).toBeTypeOf("number");
        accepted++;
      } catch (error) {
        expect(error, text).toBeInstanceOf(InputError);
      }
    }
    expect(accepted).toBeGreaterThan(20);
  });
});

describe("the formulas of a case", () => {
  const flow = (axes, constants = {}) => ({
    constants,
    grid: {
      cells: [4, 8, 2].slice(0, axes),
      lower: [0, 0, 0].slice(0, axes),
      upper: [2, 2, 2].slice(0, axes),
      geometry: "cartesian",
    },
  });

  test.each([
    ["r", 1, 3],
    ["r", 2, 5],
    ["r", 3, 13],
    ["y + z", 1, 0],
    ["dx + dy + dz", 2, 0.75],
    ["dx + dy + dz", 3, 1.75],
    ["x + speed*t", 1, 17],
  ])("%s on %d axes is %d", (text, axes, value) => {
    expect(parseCaseFormula(text, flow(axes, { speed: 10 }), { time: true }).evaluate([-3, 4, 12, 2])).toBe(value);
  });

  test("time is refused unless asked for", () =>
    expect(() => parseCaseFormula("x - t", flow(1))).toThrow("only on a boundary"));

  test("a constant may replace r or e, but no coordinate", () => {
    expect(parseCaseFormula("r*e", flow(2, { r: 2, e: 3 })).evaluate([])).toBe(6);
    expect(() => parseCaseFormula("1", flow(1, { y: 2 }))).toThrow("y is a coordinate");
  });
});

describe("the nearest word", () => {
  const words = ["hll", "hllc", "roe", "rusanov", "rho", "Bx", "p", "boundaries"];

  test.each([
    ["hllx", "hll"],
    ["HLLC", "hllc"],
    ["rusnaov", "rusanov"],
    ["roh", "rho"],
    ["bx", "Bx"],
    ["boundary", "boundaries"],
    ["rus", "rusanov"],
    ["q", undefined],
    ["godunov2", undefined],
    ["", undefined],
  ])("to %j is %s", (word, nearest) => expect(nearestWord(word, words)).toBe(nearest));

  test("is not alone on a tie", () => {
    expect(unknownWord("flux", "hlc", words)).toContain('did you mean "hll" or "hllc"?');
    expect(unknownWord("flux", "hlcc", words)).toContain('did you mean "hllc"?');
  });

  test("comes with the valid ones", () => {
    expect(unknownWord("flux", "hlc", ["hllc", "roe"])).toBe(
      'unknown flux "hlc"; did you mean "hllc"? Valid: hllc, roe',
    );
    expect(unknownWord("flux", "ausm", ["hllc", "roe"])).toBe('unknown flux "ausm". Valid: hllc, roe');
  });
});
