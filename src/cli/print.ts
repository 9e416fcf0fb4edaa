// Results go to stdout; progress, warnings and errors to stderr.
import { withoutFileContents } from "../case/files/references";

export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, withoutFileContents, 2)}\n`;
}

/** The result as JSON, or else as paragraphs for a person. */
export function printResult({ json }: { json?: boolean }, result: unknown, describe: () => (string | false)[]): void {
  process.stdout.write(json ? jsonText(result) : `${describe().filter(Boolean).join("\n\n")}\n`);
}

export function printWarnings(warnings: string[]): void {
  for (const warning of warnings) process.stderr.write(`warning: ${warning}\n`);
}

export function printError(message: string): void {
  process.stderr.write(`error: ${message}\n`);
}

/** An error norm or a drift. */
export function scientific(value: number | undefined): string {
  return Number.isFinite(value) ? value!.toExponential(3) : "-";
}
