// What a file of verify/papers exports, and how those files are found.
import { readdirSync } from "node:fs";
import type { Solver } from "../src/index";
import type { Row } from "./rows";
import type { Overrides } from "./support";

export interface Check {
  /** Unique within its paper. */
  name: string;
  /** Takes about a second at most, so `npm test` runs it too. */
  quick?: boolean;
  run(solver: Solver): Promise<Row[]>;
}

export interface Paper {
  citation: string;
  /** The scheme keys that select the paper's methods, each as a user writes it: "flux: vfroe". */
  options: string[];
  /** Misprints corrected, data that we chose, figures that we miss. */
  notes: string[];
  /** The run that illustrates the paper: a built-in case, changes to it, and in 2D the levels of any contours. */
  picture: { case: string; overrides?: Overrides; contours?: number[] };
  checks: Check[];
}

export function paperNames(): string[] {
  const files = readdirSync(new URL("papers", import.meta.url));
  return files.flatMap((file) => (file.endsWith(".ts") ? file.slice(0, -".ts".length) : [])).sort();
}

export async function loadPaper(name: string): Promise<Paper> {
  const paper: Paper = (await import(`./papers/${name}.ts`)).default;
  const repeated = paper.checks.find((check, k) => paper.checks.findIndex(({ name }) => name === check.name) < k);
  if (repeated) throw new Error(`${name} has two checks named "${repeated.name}"`);
  return paper;
}

export async function runCheck(check: Check, solver: Solver): Promise<Row[]> {
  const rows = await check.run(solver);
  if (rows.length === 0) throw new Error("the check measured nothing");
  return rows;
}
