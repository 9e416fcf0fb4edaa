import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { beforeAll, expect, test } from "vitest";
import { packedReader } from "../../bindings/packed-kernels";
import { packKernels } from "../../scripts/package/pack-kernels";
import { ISOLATION_HEADERS } from "../../src/cli/playground-server";
import * as library from "../../src/index";
import { browser, host } from "../support/browser";
import { builtCli, ROOT } from "../support/cli";
import { solve } from "../support/run";

const open = browser();
const built = (file) => readFileSync(join(ROOT, "dist", file));
beforeAll(() => void builtCli());

/** The example page and the one file that it needs. */
const site = (others = {}) =>
  new Map(
    Object.entries({
      "/index.html": built("drop-in.html"),
      "/hugoniot.browser.js": built("hugoniot.browser.js"),
      ...others,
    }),
  );

/** As text, since vitest would rewrite the import of a function. */
const withLibrary = (body) => `import("/hugoniot.browser.js").then(async (hugoniot) => {${body}})`;

const solving = (id, set, options = {}) =>
  withLibrary(`
    const solver = await hugoniot.createSolver(${JSON.stringify(options)});
    const sim = await solver.simulate("${id}", ${JSON.stringify(set)});
    await sim.run();
    const fields = Object.fromEntries(sim.fieldNames.map((name) => [name, sim.field(name)]));
    await solver.dispose();
    return { backend: sim.backend, threads: sim.threads, available: solver.threads, fields };`);

const BLAST = ["blast-2d", ["grid.cells=[48, 40]", "time.end=0.02"]];
const inNode = async (id, set) => (await solve(id, { set })).fields;

test("the drop-in is at most 500 kB gzipped, and the example is 20 lines", () => {
  expect(gzipSync(built("hugoniot.browser.js")).length).toBeLessThanOrEqual(500_000);
  expect(String(built("drop-in.html")).trimEnd().split("\n").length).toBeLessThanOrEqual(20);
});

test("every kernel but the benchmarks' ships, and unpacks to its own bytes", () => {
  const kernels = readdirSync(join(ROOT, "build/kernels")).filter((file) => !file.startsWith("bench-"));
  const packed = packKernels();
  const read = packedReader(packed);
  expect(Object.keys(packed.files).sort()).toEqual(kernels.sort());
  expect(readdirSync(join(ROOT, "dist/kernels")).sort()).toEqual(kernels);
  for (const file of kernels)
    expect(readFileSync(join(ROOT, "build/kernels", file)).equals(read(file)), file).toBe(true);
});

test.for([
  ["with isolation", ISOLATION_HEADERS, 2],
  ["without isolation", {}, 1],
])("%s, the example page works and every build gives Node's bits", async ([, headers, threads], t) => {
  const page = await open(t, await host(site(), headers));
  await page.getByText(/L1 error 1\.\d\de-3\. Backend simd/).waitFor();
  expect(await page.evaluate(withLibrary("return Object.keys(hugoniot)"))).toEqual(Object.keys(library).sort());

  const [sod, blast] = [await inNode("sod", []), await inNode(...BLAST)];
  for (const backend of ["simd", "scalar", "js"]) {
    const tube = await page.evaluate(solving("sod", [], { backend }));
    expect([tube.backend, tube.fields]).toEqual([backend, sod]);
    const result = await page.evaluate(solving(...BLAST, { backend, threads: 2 }));
    expect(result).toEqual({ backend, threads, available: threads, fields: blast });
  }
});

test("where workers are forbidden it uses one thread, and without SIMD the scalar build", async (t) => {
  const headers = { ...ISOLATION_HEADERS, "Content-Security-Policy": "worker-src 'none'" };
  const page = await open(t, await host(site(), headers), { expected: /worker-src/ });
  await page.evaluate("WebAssembly.validate = () => false; undefined");
  const result = await page.evaluate(solving(...BLAST, { threads: 2 }));
  expect(result).toEqual({ backend: "scalar", threads: 1, available: 1, fields: await inNode(...BLAST) });
});

test("it runs inside a worker, with threads of its own", async (t) => {
  const program = Buffer.from(`${solving(...BLAST, { threads: 2 })}.then((result) => postMessage(result))`);
  const page = await open(t, await host(site({ "/worker.js": program })));
  const result = await page.evaluate(
    `new Promise((done) => (new Worker("/worker.js", { type: "module" }).onmessage = ({ data }) => done(data)))`,
  );
  expect(result).toEqual({ backend: "simd", threads: 2, available: 2, fields: await inNode(...BLAST) });
});

test("an endless run leaves the page its timers and frames, and can be aborted", async (t) => {
  const page = await open(t, await host(site(), {}));
  const outcome = await page.evaluate(
    withLibrary(`
      const sim = await (await hugoniot.createSolver()).simulate("density-wave", ["time.end=1e9"]);
      const stop = new AbortController();
      const run = sim.run({ signal: stop.signal }).catch((error) => error.name);
      await new Promise((done) => setTimeout(() => requestAnimationFrame(done), 50));
      stop.abort();
      return [await run, sim.steps > 0];`),
  );
  expect(outcome).toEqual(["AbortError", true]);
});
