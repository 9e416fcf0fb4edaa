import { Command, CommanderError } from "commander";
import { description, version } from "../../package.json";
import { EXIT, reportFailure } from "./failure";

/** Only the command that is asked for is loaded, to start sooner. */
const commands: Record<string, () => Promise<{ define(command: Command): void }>> = {
  run: () => import("./commands/run"),
  resume: () => import("./commands/resume"),
  riemann: () => import("./commands/riemann"),
  converge: () => import("./commands/converge"),
  compare: () => import("./commands/compare"),
  sweep: () => import("./commands/sweep"),
  list: () => import("./commands/list"),
  init: () => import("./commands/init"),
  serve: () => import("./commands/serve"),
};

const FIRST_STEPS = `
Start here:
  hugoniot run sod             run a built-in case and write a report
  hugoniot list                see the cases and methods
  hugoniot init my-case.yaml   write a case file to edit

Exit status: 0 on success, 1 if a run failed, 2 for bad input, 130 or 143 if a signal stopped it.`;

// A reader that has gone, as in `hugoniot list | head`, is no reason to stop or to complain.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") process.exitCode ||= EXIT.failedRun;
  });
}

async function main(args: string[]): Promise<void> {
  const program = new Command("hugoniot").description(description).version(version).exitOverride();
  program.addHelpText("after", FIRST_STEPS);
  for (const name of Object.hasOwn(commands, args[0]) ? [args[0]] : Object.keys(commands)) {
    (await commands[name]()).define(program.command(name).showHelpAfterError(`See hugoniot ${name} --help.`));
  }
  await program.parseAsync(args.length === 0 ? ["--help"] : args, { from: "user" });
}

main(process.argv.slice(2)).catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.success : EXIT.badInput;
  else process.exitCode = reportFailure(error);
});
