import Papa from "papaparse";

export type CsvValue = number | string | boolean | undefined;

/** What a spreadsheet would take for the start of a formula. Such text gets an apostrophe in front. */
const FORMULA = /^[=+\-@\t\r]/;
const ROWS_PER_CHUNK = 4096;

/** Lines of CSV. Numbers have the fewest digits that read back to the same double; those not finite are left empty. */
export function csvLines(rows: CsvValue[][]): string {
  if (rows.length === 0) return "";
  const cells = rows.map((row) => row.map((cell) => (typeof cell === "number" && !Number.isFinite(cell) ? "" : cell)));
  return Papa.unparse(cells, { newline: "\n", escapeFormulae: FORMULA }) + "\n";
}

/** A header and columns of equal length, some thousands of rows at a time. */
export function* csvColumns(columns: Record<string, ArrayLike<CsvValue>>): Generator<string> {
  yield csvLines([Object.keys(columns)]);
  const values = Object.values(columns);
  const count = values[0].length;
  for (let first = 0; first < count; first += ROWS_PER_CHUNK) {
    const length = Math.min(ROWS_PER_CHUNK, count - first);
    yield csvLines(Array.from({ length }, (_, row) => values.map((column) => column[first + row])));
  }
}
