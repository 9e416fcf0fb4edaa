import { spawn } from "node:child_process";
import { once } from "node:events";
import { get } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { builtCli, workplace } from "../support/cli";

test("serve gives its own files on loopback with the isolation headers, and nothing else", async () => {
  const { path, write, hugoniot } = workplace();
  write("mine.html", "private");
  const server = spawn(process.execPath, [builtCli(), "serve", "--port", "0"], { cwd: path });
  onTestFinished(() => void server.kill());
  const [, address, port] = /(http:\/\/127\.0\.0\.1:(\d+)\/)/.exec(String(await once(server.stdout, "data")));

  const page = await fetch(`${address}?from=a-link`);
  expect(await page.text()).toContain("playground.js");
  expect(Object.fromEntries(page.headers)).toMatchObject({
    "content-type": "text/html; charset=utf-8",
    "cross-origin-opener-policy": "same-origin",
    "cross-origin-embedder-policy": "require-corp",
  });
  // fetch would tidy these paths before sending them.
  for (const path of ["/mine.html", "/../cli.js", "/%2e%2e/index.js", "/..\\index.js", "/%", "//"]) {
    const [response] = await once(get({ host: "127.0.0.1", port, path }), "response");
    expect(response.resume().statusCode, path).toBe(404);
  }
  expect((await fetch(address, { method: "POST" })).status).toBe(405);

  expect(hugoniot(`serve --port ${port}`, 2).stderr).toMatch(/already in use.*--port/);
  expect(hugoniot("serve --port 70000", 2).stderr).toContain("0 to 65535");
  server.kill("SIGINT");
  expect(await once(server, "exit")).toEqual([0, null]);
});
