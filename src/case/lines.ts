/** Text without a byte-order mark or a DOS end-of-file mark, and with `\n` for every line end. */
export function plainLines(text: string): string {
  const end = text.endsWith("\x1a") ? -1 : undefined;
  return text
    .slice(0, end)
    .replace(/^\uFEFF+/, "")
    .replace(/\r{0,2}\n|\r/g, "\n");
}
