// Real headless Chromium, on pages that are served on loopback.
import { type Browser, chromium } from "playwright-core";
import { afterAll, expect, onTestFinished } from "vitest";
import { serveSite } from "../../src/cli/playground-server";
import { need } from "./tools";

const FLAGS = ["--disable-gpu", "--disable-quic", "--enable-blink-features=ForceEagerMeasureMemory"];

/** Serves `site` until the test ends, and returns its address. The default headers isolate it. */
export async function host(site, headers = undefined) {
  const server = await serveSite(site, 0, headers);
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/`;
}

/** One Chromium for the calling file. Its `open` gives a page that fails the test on any error or foreign request. */
export function browser() {
  let launched: Promise<Browser> | undefined;
  afterAll(async () => (await launched)?.close());

  return async function open(t, address, { expected = /^$/, ...options } = {}) {
    const executablePath = need("chromium", t);
    const context = await (await (launched ??= chromium.launch({ executablePath, args: FLAGS }))).newContext(options);
    const page = await context.newPage();
    page.setDefaultTimeout(30_000);
    const faults: string[] = [];
    const home = new URL(".", address).href;
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => ["error", "warning"].includes(message.type()) && faults.push(message.text()));
    context.on("request", (request) => {
      if (![home, "blob:", "data:"].some((start) => request.url().startsWith(start))) faults.push(request.url());
    });
    onTestFinished(async () => {
      await context.close();
      expect(faults.filter((fault) => !expected.test(fault))).toEqual([]);
    });
    await page.goto(address);
    return page;
  };
}
