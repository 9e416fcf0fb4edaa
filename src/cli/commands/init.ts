import { writeFileSync } from "node:fs";
import type { Command } from "commander";
import { builtInCase, builtInCases } from "../../case/built-in";
import { InputError } from "../../case/errors";
import { readYaml } from "../../case/yaml";
import { systemReason } from "../failure";
import { addExamples } from "../options";
import { jsonText } from "../print";
import { STARTER } from "../starter";

function init(target: string | undefined, { from, force }: { from?: string; force?: boolean }): void {
  const id = from ?? builtInCases().find(({ id }) => id === target)?.id;
  const original = id === undefined ? undefined : builtInCase(id);
  // Without a name of its own, the copy is named after its file.
  const text = original?.text.replace(/^name:.*\n/m, "") ?? STARTER;
  if (target === "-") return void process.stdout.write(text);

  const stem = target ?? original?.id ?? "case";
  const file = /\.(ya?ml|json)$/i.test(stem) ? stem : `${stem}.yaml`;
  try {
    writeFileSync(file, /\.json$/i.test(file) ? jsonText(readYaml(text)) : text, { flag: force ? "w" : "wx" });
  } catch (error) {
    const exists = (error as NodeJS.ErrnoException).code === "EEXIST";
    const reason = exists ? "it exists; choose another name, or add --force to replace it" : systemReason(error);
    throw new InputError(`cannot write ${file}: ${reason}`);
  }
  process.stdout.write(`Wrote ${file}. Edit it, then: hugoniot run ${file}\n`);
}

export function define(command: Command): void {
  command
    .summary("write a case file to edit")
    .description("Writes a commented starter case, or a copy of a built-in one.")
    .argument("[file]", "a .yaml or .json file, the id of a built-in case, or - for stdout (default: case.yaml)")
    .option("--from <id>", "copy this built-in case")
    .option("--force", "replace the file if it exists")
    .action(init);
  addExamples(command, "", "double-mach", "my-blast.yaml --from blast-2d");
}
