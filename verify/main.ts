// npm run verify [-- paper... --only text]: runs the papers' checks at full size.
import { mkdirSync, writeFileSync } from "node:fs";
import { program } from "commander";
import { createSolver, type Solver } from "../src/index";
import { type Check, loadPaper, type Paper, paperNames, runCheck } from "./paper";
import { drawPicture } from "./picture";
import { type CheckResult, saveResult } from "./results";
import { type Verdict, verdictOf } from "./rows";
import { rowTable } from "./table";
import { pictureFile, writeValidation } from "./validation";

async function measure(check: Check, threads: number | undefined): Promise<CheckResult> {
  const started = performance.now();
  const solver: Solver = await createSolver({ threads });
  const outcome = await runCheck(check, solver).then(
    (rows) => ({ rows: rows.map((row) => ({ ...row, verdict: verdictOf(row) })) }),
    (error: Error) => ({ rows: [], error: error.stack ?? String(error) }),
  );
  await solver.dispose();
  return { name: check.name, seconds: (performance.now() - started) / 1000, ...outcome };
}

async function savePicture(name: string, paper: Paper): Promise<void> {
  const solver = await createSolver();
  mkdirSync(new URL(".", pictureFile(name)), { recursive: true });
  writeFileSync(pictureFile(name), await drawPicture(solver, paper));
  await solver.dispose();
}

program
  .name("npm run verify --")
  .argument("[paper...]", "a file of verify/papers, or part of its name; all unless given")
  .option("--only <text>", "only the checks whose name holds this text")
  .option("--threads <count>", "threads for each run", Number)
  .option("--page", "draw the named papers' pictures and rewrite docs/validation.md, as a run of all papers does")
  .parse();
const { only = "", threads, page } = program.opts<{ only?: string; threads?: number; page?: boolean }>();
const writesPage = page || (program.args.length === 0 && only === "");

const names = program.args.length === 0 ? paperNames() : [];
for (const part of program.args) {
  const matching = paperNames().filter((name) => name.includes(part));
  if (matching.length === 0) program.error(`no paper "${part}"; there are ${paperNames().join(", ")}`, { exitCode: 2 });
  names.push(...matching);
}

const verdicts: Verdict[] = [];
for (const name of new Set(names)) {
  const paper = await loadPaper(name);
  const checks = paper.checks.filter((check) => check.name.toLowerCase().includes(only.toLowerCase()));
  if (checks.length > 0) console.log(`${name}\n${paper.citation}\n`);
  for (const check of checks) {
    const result = await measure(check, threads);
    saveResult(name, paper, result);
    verdicts.push(...(result.error ? ["FAIL" as const] : result.rows.map((row) => row.verdict)));
    console.log(`${check.name} (${result.seconds.toFixed(1)} s)`);
    console.log(`${result.error ? `  FAIL  ${result.error}` : rowTable(result.rows)}\n`);
  }
  if (writesPage) await savePicture(name, paper);
}
if (writesPage) await writeValidation();
if (verdicts.length === 0) program.error(`no check has "${only}" in its name`, { exitCode: 2 });

const count = (verdict: Verdict): number => verdicts.filter((found) => found === verdict).length;
console.log(`${count("ok")} ok, ${count("MISS")} known misses, ${count("FAIL")} failed`);
process.exitCode = count("FAIL") > 0 ? 1 : 0;
