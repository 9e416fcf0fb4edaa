import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { type Command, InvalidArgumentError } from "commander";
import { InputError } from "../../case/errors";
import { systemReason } from "../failure";
import { addExamples } from "../options";
import { LOOPBACK, serveSite, siteIn } from "../playground-server";

const USUAL_PORT = 8080;
const LAST_PORT = 65535;

function portNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= LAST_PORT) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 0 to ${LAST_PORT}.`);
}

async function listen(site: Map<string, Buffer>, port?: number): Promise<Server> {
  try {
    return await serveSite(site, port ?? USUAL_PORT);
  } catch (error) {
    if (port === undefined) return listen(site, 0);
    throw new InputError(`cannot listen on port ${port}: ${systemReason(error)}; choose another with --port`);
  }
}

async function serve({ port }: { port?: number }): Promise<void> {
  const folder = new URL("playground/", import.meta.url);
  const server = await listen(siteIn(folder), port);
  const address = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
  process.stdout.write(`The playground is at ${address}\n`);
  process.stderr.write(`Ctrl-C stops it. To publish it, copy ${fileURLToPath(folder)} to any static host.\n`);
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => server.close().closeAllConnections());
}

export function define(command: Command): void {
  command
    .summary("the playground, in your browser")
    .description("Serves the playground to this machine alone, with the headers that let it use threads.")
    .option("--port <number>", `0 takes any free port (default: ${USUAL_PORT}, or any if that is taken)`, portNumber)
    .action(serve);
  addExamples(command, "", "--port 9000");
}
