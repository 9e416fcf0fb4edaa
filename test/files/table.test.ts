import { expect, test } from "vitest";
import { LIMITS } from "../../src/case/limits";
import { Table } from "../../src/case/files/table";

const WANTED = ["x", "rho", "p"];
const utf8 = (text) => new TextEncoder().encode(text);

function read(content, options = {}) {
  const table = new Table(
    { name: "a.csv", bytes: typeof content === "string" ? utf8(content) : content },
    WANTED,
    options,
  );
  return WANTED.map((name) => Array.from(table.column(name)));
}

const CLEAN = "x,rho,p\n-0.5,1,100000\n0.5,0.125,2500.5\n";

test.each([
  ["clean", CLEAN],
  ["byte-order mark and CRLF", `\uFEFF${CLEAN.replaceAll("\n", "\r\n")}`],
  ["UTF-16", Buffer.from(`\uFEFF${CLEAN}`, "utf16le")],
  ["UTF-16, big-endian, unmarked", Buffer.from(CLEAN, "utf16le").swap16()],
  ["Windows-1252 with units", Buffer.from(CLEAN.replace("rho", "Density (kg/m³)"), "latin1")],
  ["tabs", CLEAN.replaceAll(",", "\t")],
  ["aligned with tabs", "x\t\trho\tp\n-0.5\t\t1\t100000\n0.5\t0.125\t\t2500.5\n".replace("0.125\t\t", "\t0.125\t")],
  ["spaces", "   x [m]   rho   p\n  -0.5   1   100000\n   0.5   0.125   2500.5"],
  ["semicolons and decimal commas", "sep=;\nx;rho;p\n-0,5;1;100000\n0,5;0,125;2.500,5\n;;\n"],
  ["spaces and decimal commas", "x rho p\n-0,5 1 100000\n0,5 0,125 2500,5\n"],
  ["quoted decimal commas", 'x,rho,p\n"-0,5",1,100000\n"0,5","0,125","2500,5"\n'],
  ["quoted thousands", '"x", "rho", "p"\n−0.5, 1, "100,000"\n0.5, 0.125, "2,500.5"\n'],
  ["Fortran", "x rho p\n-5.0D-01 1.d0 1.0D+05\n.5 1.25-001 2.5005E+03\n"],
  [
    "a title, comments and gaps",
    "Run 7, 2024\ncells,2\n\n# it's \"x\nx,rho,p\nm,kg/m3,Pa\n-0.5,1,1e5\n\n% b\n0.5,0.125,2500.5 # c\nEnd\n",
  ],
  ["a header in a comment", "# made by savetxt\n# x rho p\n-0.5 1 1e5\n0.5 0.125 2500.5\n"],
  ["another order and case, and more columns", "P,note,RHO,X,\n1e5,left,1,-0.5,\n2500.5,,0.125,0.5,\n"],
  ["a heading that wraps", CLEAN.replace("rho", '"rho\n(kg/m3)"')],
])("a table reads the same: %s", (_, content) => {
  expect(read(content)).toEqual([
    [-0.5, 0.5],
    [1, 0.125],
    [1e5, 2500.5],
  ]);
});

test.each([
  ["x;rho;p\n0;1;2\n1;1,250;2", /a.csv:3: 1,250 may be 1.250 or 1250/],
  ["x;rho;p\n0,5;1;101.325", /a.csv:2: 101.325 may be/],
  ["x;rho;p\n0,5;1;2\n1.5;1;2", /a.csv:2: 0,5 has a decimal comma, but 1.5 on line 3/],
  ["x,rho,p\n0,5,1,2", /a.csv:2: this row has 4 values.*semicolons/],
  ["x,rho,p\n0,1,2\n1,,2", /a.csv:3: rho is empty/],
  ["x,rho,p\n0,1,2\n1,#DIV/0!,2", /a.csv:3: rho is "#DIV\/0!"/],
  ["x,rho,p\n0,1,2\n#N/A,1,2", /a.csv:3: x is "#N\/A"/],
  ["x,rho,p\n0,1,2\n1,NaN,NaN\n2,1,2", /a.csv:3: rho is "NaN"/],
  ["x,rho,p\n0,1,1e999", /a.csv:2: p is "1e999"/],
  ["x rho p\n0 1 2\nNaN NaN NaN", /a.csv:3: x is "NaN"/],
  ["x rho p\n0 1 2\n1 2", /a.csv:3: this row has 2 values/],
  ["x,rho,rho,p\n0,1,2,3", /a.csv:1: both "rho" and "rho"/],
  ["x,D,p\n0,1,2", /a.csv:1: nothing is named rho among "x", "D", "p"/],
  ["0,1,2\n1,1,2", /a.csv:1: no header/],
  ["x,rho,p\n", /no rows of numbers/],
  ["PK\x03\x04", /workbook/],
])("%j is refused", (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test("options settle what a file leaves open", () => {
  expect(read("x;rho;p\n0;1,250;2", { decimal: "comma" })[1]).toEqual([1.25]);
  expect(read("x;rho;p\n0;1,250;2", { decimal: "point" })[1]).toEqual([1250]);
  expect(read("3,1,2", { columns: ["p", "x", "rho"] })).toEqual([[1], [2], [3]]);
  expect(read("x,p,D,rho\n1,3,2,9", { columns: { rho: "d" } })).toEqual([[1], [2], [3]]);
});

test("a table past the limit is refused unread", () => {
  expect(() => read(new Uint8Array(LIMITS.tableBytes + 1))).toThrow(/at most 128 MiB/);
  expect(() => read("\n".repeat(LIMITS.tableRows + 1))).toThrow(/more than the 1100000 lines/);
  expect(() => read(`${CLEAN}${"1,".repeat(6000)}`)).toThrow(/a.csv:4: a line may have at most/);
});
