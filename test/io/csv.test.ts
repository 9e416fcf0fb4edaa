import fc from "fast-check";
import { expect, test } from "vitest";
import { csvColumns, csvLines } from "../../src/io/csv";

test("every double reads back exactly, across chunks", () => {
  const values = fc.sample(fc.double({ noNaN: true, noDefaultInfinity: true }), { numRuns: 5000, seed: 1 });
  const [header, ...lines] = [...csvColumns({ x: Float64Array.from(values) })].join("").trimEnd().split("\n");
  expect(header).toBe("x");
  expect(lines.map(Number)).toEqual(values.map((value) => value + 0));
});

test("text stays text, and negative numbers stay numbers", () => {
  expect(csvLines([['a,"b"', "two\nlines", -1.5]])).toBe('"a,""b""","two\nlines",-1.5\n');
  expect(csvLines([["=1+1", "+a", "-a", "@a", "=a\nb"]])).toBe(`"'=1+1","'+a","'-a","'@a","'=a\nb"\n`);
});

test("what is missing or not finite is left empty", () => {
  expect(csvLines([[1, NaN, Infinity, undefined, 2]])).toBe("1,,,,2\n");
});
