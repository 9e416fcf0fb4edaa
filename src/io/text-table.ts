/** Rows of text in columns as wide as their widest cell. The last cell of a short row may run across the rest. */
export function textTable(rows: string[][], indent = ""): string {
  const widths: number[] = [];
  for (const row of rows) row.slice(0, -1).forEach((cell, k) => (widths[k] = Math.max(widths[k] ?? 0, cell.length)));
  const line = (row: string[]): string => row.map((cell, k) => cell.padEnd(widths[k] ?? 0)).join("  ");
  return rows.map((row) => (indent + line(row)).trimEnd()).join("\n");
}
