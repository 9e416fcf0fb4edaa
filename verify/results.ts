// build/verify/<paper>.json: the latest rows of each check.
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Paper } from "./paper";
import type { Row, Verdict } from "./rows";

export interface CheckResult {
  name: string;
  seconds: number;
  rows: (Row & { verdict: Verdict })[];
  /** Why the check did not finish. */
  error?: string;
}

export type PaperResults = Omit<Paper, "checks"> & { checks: CheckResult[] };

const FOLDER = fileURLToPath(new URL("../build/verify", import.meta.url));

export function readResults(name: string, folder = FOLDER): PaperResults | undefined {
  const file = `${folder}/${name}.json`;
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined;
}

/** Replaces one check's result, keeps the others', and drops those of checks that the paper no longer has. */
export function saveResult(name: string, paper: Paper, result: CheckResult, folder = FOLDER): void {
  const known = [result, ...(readResults(name, folder)?.checks ?? [])];
  const checks = paper.checks.flatMap((check) => known.find((saved) => saved.name === check.name) ?? []);
  const draft = `${folder}/${name}.${process.pid}.part`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(draft, JSON.stringify({ ...paper, checks }, null, 2) + "\n");
  renameSync(draft, `${folder}/${name}.json`);
}
