// The one reader of every CSV file. docs/data-files.md says what it forgives.
import { InputError } from "../errors";
import { LIMITS } from "../limits";
import { decodeText } from "../text";
import { shown } from "../words";
import { findHeading, headingsFor, missingField, type Renames } from "./field-names";
import { type DecimalMark, markOf, numeralIn, valueOf } from "./numerals";
import { cellsOf, delimiterOf, type Line, linesOf } from "./rows";
import { checkFileSize, type DataFile, startsWith } from "./source";

export interface TableOptions {
  /** The file's names for ours; or, in order, the names of all its columns. */
  columns?: Renames | string[];
  decimal?: DecimalMark;
}

interface Row {
  line: number;
  cells: string[];
}

/** How far into a file its header may be. */
const HEADER_LINES = 500;
const LONGEST_LINE = 10_000;
const MISSING = /^(|-+|—|nan|n\/?a|#n\/a|null|none)$/i;
/** What programs print where a number has gone wrong. */
const BROKEN = /^([+-]?(nan|inf(inity)?)|\*+|#.+[!?])$/i;

function textOf({ name, bytes }: DataFile): string {
  checkFileSize(name, bytes.length, LIMITS.tableBytes);
  if (startsWith(bytes, "PK\x03") || startsWith(bytes, "\xd0\xcf\x11") || startsWith(bytes, "\x1f\x8b")) {
    throw new InputError(`${name} is a workbook or an archive; save the table as CSV, or each array as .npy`);
  }
  const text = decodeText(bytes);
  if (text.includes("\0")) throw new InputError(`${name} is not text, a .vti image or a .npy array`);
  for (let start = 0, line = 1; start < text.length; line++) {
    const end = text.indexOf("\n", start) + 1 || text.length;
    if (line > LIMITS.tableRows)
      throw new InputError(`${name} has more than the ${LIMITS.tableRows} lines that a table may`);
    if (end - start > LONGEST_LINE)
      throw new InputError(`${name}:${line}: a line may have at most ${LONGEST_LINE} characters`);
    start = end;
  }
  return text;
}

function holdsNumbers(cells: string[]): boolean {
  const count = cells.filter(numeralIn).length;
  return count > 0 && 2 * count >= cells.filter(Boolean).length;
}

/** The index of the line that names most of the columns wanted; or else of the last one before the numbers, or -1. */
function findHeader(lines: Line[], delimiter: string, wanted: string[], renames: Renames): number {
  const rows = lines.slice(0, HEADER_LINES).map(({ text }) => cellsOf(text, delimiter));
  const isData = (k: number): boolean => !lines[k].isComment && rows[k].length > 1 && holdsNumbers(rows[k]);
  let [best, most] = [-1, 1];
  rows.forEach((cells, k) => {
    const count = isData(k) ? 0 : wanted.filter((name) => headingsFor(name, cells, renames).length > 0).length;
    // Among equals, a comment yields to a later line.
    if (count > most || (count === most && best >= 0 && lines[best].isComment && !isData(k - 1))) {
      [best, most] = [k, count];
    }
  });
  return best >= 0 ? best : Math.max(0, rows.map((_, k) => isData(k)).indexOf(true)) - 1;
}

export class Table {
  readonly name: string;
  readonly headings: string[];
  private readonly place: string;
  private readonly renames: Renames;
  private readonly delimiter: string;
  private readonly rows: Row[] = [];
  private readonly decimal?: DecimalMark;
  private readonly indices = new Map<string, number>();
  private evidence?: Partial<Record<DecimalMark, Row>>;

  /** `wanted` are the columns that the caller can use. Others may hold anything. */
  constructor(file: DataFile, wanted: string[], { columns = {}, decimal }: TableOptions = {}) {
    const { name } = file;
    const lines = linesOf(textOf(file));
    this.name = name;
    this.decimal = decimal;
    this.delimiter = delimiterOf(lines);
    this.renames = Array.isArray(columns) ? {} : columns;
    const header = findHeader(lines, this.delimiter, wanted, this.renames);
    if (header < 0 && !Array.isArray(columns)) {
      if (!lines.some(({ text }) => /\d/.test(text))) throw new InputError(`${name} has no rows of numbers`);
      const advice = `add one, or give columns: [${wanted.slice(0, 3).join(", ")}, ...] in their order`;
      throw new InputError(`${name}:${lines[0].number}: no header names the columns; ${advice}`);
    }
    this.place = header < 0 ? name : `${name}:${lines[header].number}`;
    this.headings = Array.isArray(columns) ? columns : cellsOf(lines[header].text, this.delimiter);
    for (const column of wanted) {
      const index = findHeading(column, this.headings, this.renames, this.place);
      if (index !== undefined && ![...this.indices.values()].includes(index)) this.indices.set(column, index);
    }
    const body = lines.slice(header + 1).filter(({ isComment }) => !isComment);
    for (const line of body) this.add(line, lines[header]?.text);
    if (this.rows.length === 0) throw new InputError(`${name} has no rows of numbers`);
  }

  has(column: string): boolean {
    return this.indices.has(column);
  }

  /** The headings that no wanted column has. */
  get others(): string[] {
    const used = [...this.indices.values()];
    return this.headings.filter((heading, k) => heading !== "" && !used.includes(k));
  }

  /** `file:line` of a row. */
  placeOf(row: number): string {
    return `${this.name}:${this.rows[row].line}`;
  }

  /** With `gaps`, a missing value is NaN rather than a mistake. */
  column(name: string, { gaps = false } = {}): Float64Array {
    const index = this.indices.get(name);
    if (index === undefined) throw missingField(name, this.headings, this.place);
    return Float64Array.from(this.rows, ({ cells }, row) => {
      const cell = cells[index] ?? "";
      const numeral = numeralIn(cell);
      const value = numeral === undefined ? NaN : valueOf(numeral, this.markFor(numeral, row));
      if (Number.isFinite(value) || (gaps && MISSING.test(cell))) return value;
      const wanted = numeral && this.decimal ? `a number with a decimal ${this.decimal}` : "a finite number";
      throw new InputError(`${this.placeOf(row)}: ${name} is ${shown(cell || null)}, but must be ${wanted}`);
    });
  }

  private add({ number, text }: Line, header?: string): void {
    const cells = cellsOf(text, this.delimiter);
    if (!holdsNumbers(cells) && !cells.some((cell) => BROKEN.test(cell))) {
      // Units under the header, the header again, or a caption.
      const isWords = cells.every((cell) => !numeralIn(cell) || cell === "1") && !/^\W*\d/.test(text);
      if (text === header || (isWords && this.rows.length === 0)) return;
      if (/^\W*\p{L}/u.test(text) && (cells.filter(Boolean).length === 1 || (isWords && this.delimiter === " ")))
        return;
    }
    const width = this.headings.length;
    if (cells.length > width || (cells.length < width && this.delimiter === " ")) {
      const commas = this.delimiter === "," ? "; if some commas are decimal, put semicolons between the columns" : "";
      const problem = `this row has ${cells.length} values, but ${width} columns are named`;
      throw new InputError(`${this.name}:${number}: ${problem}${commas}`);
    }
    this.rows.push({ line: number, cells });
  }

  /** The first cell that shows each decimal mark beyond doubt. */
  private marksShown(): Partial<Record<DecimalMark, Row>> {
    const found: Partial<Record<DecimalMark, Row>> = {};
    for (const { line, cells } of this.rows) {
      for (const index of this.indices.values()) {
        const mark = markOf(numeralIn(cells[index] ?? "") ?? "");
        if (mark === "point" || mark === "comma") found[mark] ??= { line, cells: [cells[index]] };
      }
    }
    return found;
  }

  private markFor(numeral: string, row: number): DecimalMark {
    if (this.decimal) return this.decimal;
    const { point, comma } = (this.evidence ??= this.marksShown());
    if (point && comma) {
      const marks = `${comma.cells[0]} has a decimal comma, but ${point.cells[0]} on line ${point.line} has a point`;
      throw new InputError(`${this.name}:${comma.line}: ${marks}; use one of them throughout`);
    }
    if (markOf(numeral) !== "either") return comma ? "comma" : "point";
    if (numeral.includes(",")) {
      if (comma) return "comma";
      if (point && this.delimiter === ",") return "point";
    } else if (point || (!comma && this.delimiter !== ";")) return "point";
    const readings = `${numeral.replace(",", ".")} or ${numeral.replace(/[.,]/, "")}`;
    throw new InputError(`${this.placeOf(row)}: ${numeral} may be ${readings}; add decimal: comma or decimal: point`);
  }
}
