// The drop-in in Chromium against the library in Node. CHROMIUM names the program, if it is not `chromium` on PATH.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { availableParallelism } from "node:os";
import { chromium, type Page } from "playwright-core";
import { buildForBrowsers } from "../../scripts/package/browser";
import { cellCount } from "../../src/case/mesh";
import { LOOPBACK, serveSite } from "../../src/cli/playground-server";
import { createSolver, type SolverOptions } from "../../src/index";
import { BACKENDS, wavyFlow } from "../flows";
import { race, report, type Runner } from "../race";

const CELLS = [512, 512];
/** Enough that the message to the page and back is a small part of a call. */
const STEPS = 8;
const FLOW = wavyFlow(CELLS);
const UNITS = STEPS * cellCount({ cells: CELLS });

function findChromium(): string | undefined {
  try {
    return process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  } catch {
    return undefined;
  }
}

async function inNode(options: SolverOptions): Promise<Runner> {
  const solver = await createSolver(options);
  const simulation = await solver.simulate(FLOW);
  return { name: "node", units: UNITS, work: () => simulation.run({ steps: STEPS }), dispose: () => solver.dispose() };
}

/** On the page's own thread, as the example page runs it. */
async function inChromium(page: Page, options: SolverOptions): Promise<Runner> {
  const threads = await page.evaluate(`import("/hugoniot.browser.js").then(async ({ createSolver }) => {
    window.solver = await createSolver(${JSON.stringify(options)});
    window.simulation = await solver.simulate(${JSON.stringify(FLOW)});
    return simulation.threads;
  })`);
  if (threads !== options.threads) throw new Error(`Chromium gave ${threads} threads, not ${options.threads}`);
  const work = (): Promise<void> => page.evaluate(`simulation.run({ steps: ${STEPS} })`);
  return { name: "chromium", units: UNITS, work, dispose: () => page.evaluate("solver.dispose()") };
}

export default async function browser(): Promise<void> {
  const executablePath = findChromium();
  if (!executablePath) return console.log("\nThe browser suite is skipped: install chromium, or name it in CHROMIUM.");
  await buildForBrowsers();
  const site = { "/index.html": Buffer.from(""), "/hugoniot.browser.js": readFileSync("dist/hugoniot.browser.js") };
  const server = await serveSite(new Map(Object.entries(site)), 0);
  const launched = await chromium.launch({ executablePath, args: ["--disable-gpu"] });
  try {
    const page = await launched.newPage();
    await page.goto(`http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`);
    const settings = BACKENDS.map((backend) => ({ backend, threads: 1 }));
    if (availableParallelism() > 1) settings.push({ backend: "simd", threads: 2 });
    for (const options of settings) {
      const title = `Chromium ${launched.version()}, Euler, ${CELLS.join(" x ")}, ${options.backend}, threads: ${options.threads}`;
      report(title, "cell updates", await race([await inChromium(page, options), await inNode(options)]));
    }
  } finally {
    await launched.close();
    server.close();
  }
}
