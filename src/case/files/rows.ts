// Cuts the text of a table into rows and cells, whatever stands between them.
import Papa from "papaparse";
import { UNIT } from "./field-names";
import { numeralIn } from "./numerals";

export interface Line {
  number: number;
  text: string;
  isComment: boolean;
}

/** In order of preference. The space stands for any run of white space. */
const DELIMITERS = ["\t", ";", "|", ",", " "];

/** A spreadsheet's error, such as #DIV/0! or #N/A, begins no comment. Markdown fences count as comments. */
const COMMENT = /^\s*"?(?!#(N\/[ADV]|[A-ZÀ-Þ/0¡¿]+[!?]|#{2,})"?(\s*[,;|]|\s+[-+.\d]))(#+|%+|!|\/\/|```)/;
const SAMPLED_LINES = 200;
/** A spreadsheet's cell may wrap over this many lines. */
const WRAPPED_LINES = 4;

function hasOpenQuote(text: string): boolean {
  return /(^|[\t;,|])"/.test(text) && text.split('"').length % 2 === 0;
}

/** The lines that hold anything. Comments are kept, without their marks, since one may be the header. */
export function linesOf(text: string): Line[] {
  const all = text.split("\n");
  const lines: Line[] = [];
  for (let k = 0; k < all.length; k++) {
    const number = k + 1;
    const isComment = COMMENT.test(all[k]);
    let line = isComment ? all[k].replace(COMMENT, "") : all[k];
    if (!isComment && hasOpenQuote(line)) {
      const rest = all.slice(number, number + WRAPPED_LINES);
      const taken = rest.findIndex((next) => next.includes('"')) + 1;
      line = [line, ...rest.slice(0, taken)].join(" ");
      k += taken;
    }
    if (!isComment) line = line.replace(/\s[#!]\s.*$/, (remark) => (remark.includes('"') ? remark : ""));
    if (/[^\s;,|"]/.test(line)) lines.push({ number, text: line, isComment });
  }
  return lines;
}

/** The cells of a line, without the empty ones at its end. */
export function cellsOf(line: string, delimiter: string): string[] {
  if (delimiter === " " && !/["([]/.test(line)) return line.trim().split(/\s+/);
  const text = delimiter === " " ? line.replace(UNIT, "").trim().replace(/\s+/g, " ") : line;
  const cells = text.includes('"')
    ? (Papa.parse<string[]>(text.replace(/([\t;,|]) +"/g, '$1"').trimEnd(), { delimiter, newline: "\n" }).data[0] ?? [])
    : text.split(delimiter);
  const trimmed = cells.map((cell) => cell.trim());
  return trimmed.slice(0, trimmed.findLastIndex(Boolean) + 1);
}

/** The delimiter that leaves the most numbers and the least else. */
export function delimiterOf(lines: Line[]): string {
  const data = lines.filter(({ isComment }) => !isComment).slice(0, SAMPLED_LINES);
  const scores = DELIMITERS.map((delimiter) => {
    const rows = data.map(({ text }) => cellsOf(text, delimiter)).filter((cells) => cells.length > 1);
    const numeric = rows.filter((cells) => cells.some(numeralIn));
    const worth = (cell: string): number => (numeralIn(cell) ? 4 : cell === "" ? 0 : -1);
    return numeric.flat().reduce((sum, cell) => sum + worth(cell), 0);
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}
