// docs/validation.md, from the saved results. A paper without a complete set of them keeps the section that it has.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { loadPaper, type Paper, paperNames } from "./paper";
import { type PaperResults, readResults } from "./results";
import { rowCells } from "./table";

const PAGE = new URL("../docs/validation.md", import.meta.url);

export function pictureFile(name: string): URL {
  return new URL(`../docs/images/validation/${name}.svg`, import.meta.url);
}

const INTRODUCTION = `# Validation

\`npm run verify\` repeats every check below at full size and rewrites this page; \`npm test\` runs the quick ones. The
origin of an expected figure is one of:

- **published:** printed in the paper;
- **exact:** an exact solution or identity, worked out independently of this code;
- **prototype:** our own separate implementation of the method, or a bound that we chose. It is not the authors' figure.

**MISS** marks a figure that we do not reach, with the reason. Each picture is drawn by the product.
`;

function escape(text: string): string {
  return text.replace(/[|*_<]/g, "\\$&");
}

function tableOf(rows: string[][]): string {
  return [rows[0], rows[0].map(() => "---"), ...rows.slice(1)].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function commandFor({ picture }: Pick<Paper, "picture">): string {
  const changes = Object.entries(picture.overrides ?? {}).map(
    ([key, value]) => `${key}=${typeof value === "string" ? value : JSON.stringify(value)}`,
  );
  return [
    "hugoniot run",
    picture.case,
    ...changes.map((change) => `--set ${/^[\w.=-]+$/.test(change) ? change : `'${change}'`}`),
  ].join(" ");
}

function unmeasured(paper: Paper, { checks }: PaperResults): string[] {
  return paper.checks.map(({ name }) => name).filter((name) => !checks.some((check) => check.name === name));
}

function sectionOf(name: string, paper: Paper, results: PaperResults): string {
  const { checks } = results;
  const left = unmeasured(paper, results);
  const rows = checks.flatMap((check) => check.rows);
  const misses = rows.filter((row) => row.verdict !== "ok");
  const header = ["", "what", "expected", "origin", "measured", "tolerance"];
  const cellsOf = (row: (typeof rows)[number]): string[] => rowCells(row).map(escape);
  const details = checks.map(
    ({ name, rows, error }) =>
      `**${escape(name)}**\n\n${error ? "FAIL: the check did not finish." : tableOf([header, ...rows.map(cellsOf)])}`,
  );
  const parts = [
    `## ${name}`,
    escape(paper.citation),
    `![${paper.picture.case}](images/validation/${name}.svg)`,
    `Picture: \`${commandFor(paper)}\`. Checks: \`npm run verify -- ${name}\`.`,
    `Options: ${paper.options.map((option) => `\`${option}\``).join("; ")}.`,
    paper.notes.map((note) => `- ${escape(note)}`).join("\n"),
    misses.length > 0 &&
      tableOf([[...header, "why"], ...misses.map((row) => [...cellsOf(row), escape(row.knownMiss ?? "")])]),
    left.length > 0 && `**Not run for this page:** ${left.map(escape).join("; ")}.`,
    `<details><summary>${rows.length - misses.length} of ${rows.length} figures met</summary>`,
    ...details,
    "</details>",
  ];
  return parts.filter(Boolean).join("\n\n") + "\n";
}

export async function writeValidation(): Promise<void> {
  const earlier = existsSync(PAGE) ? readFileSync(PAGE, "utf8").split(/\n(?=## )/) : [];
  const sections: string[] = [];
  const summary = [["paper", "figures met"]];
  for (const name of paperNames()) {
    const [paper, results] = [await loadPaper(name), readResults(name)];
    const kept = earlier.find((text) => text.startsWith(`## ${name}\n`));
    const section =
      results && (!kept || unmeasured(paper, results).length === 0) ? sectionOf(name, paper, results) : kept;
    if (!section) continue;
    sections.push(section);
    summary.push([`[${name}](#${name})`, /<summary>(.*) figures met/.exec(section)![1]]);
  }
  writeFileSync(PAGE, [INTRODUCTION, tableOf(summary) + "\n", ...sections].join("\n"));
}
