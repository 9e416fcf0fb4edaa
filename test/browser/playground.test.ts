import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import Papa from "papaparse";
import { PNG } from "pngjs";
import { beforeAll, expect, test } from "vitest";
import { builtInCase, builtInCases } from "../../src/case/built-in";
import { cellCount } from "../../src/case/mesh";
import { siteIn } from "../../src/cli/playground-server";
import { InputError, loadCase, parseCase } from "../../src/index";
import { methods } from "../../src/methods/registry";
import { eosTypes, solvableModels } from "../../src/web/riemann/draft";
import { browser, host } from "../support/browser";
import { builtCli, ROOT } from "../support/cli";
import { solve } from "../support/run";

const FOLDER = pathToFileURL(join(ROOT, "dist/playground/"));
const open = browser();
beforeAll(() => void builtCli());

const hash = (link) => `#${new URLSearchParams(link)}`;
const reaches = (page, state) => page.locator(`.stage[data-state=${state}]`).waitFor();
const press = (page, name) => page.locator(`button:text-is("${name}")`).click();
const cell = (page, column) => page.locator(`.stage tbody td:nth-child(${column})`).first();

async function visit(t, link, { headers = undefined, state = "paused", ...options } = {}) {
  const viewport = { width: 1280, height: 800 };
  const page = await open(t, (await host(siteIn(FOLDER), headers)) + hash(link), { viewport, ...options });
  await reaches(page, state);
  return page;
}

async function runToEnd(page) {
  await page.getByLabel("Pace").selectOption("flat out");
  await press(page, "Run");
  await reaches(page, "finished");
}

async function pick(page, id) {
  await page.locator(`.gallery button[value="${id}"]`).dispatchEvent("click");
  await reaches(page, "paused");
}

async function downloaded(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return readFileSync(await file.path());
}

/** The first of `flows` that names the method, or else the first that accepts it. */
function caseFor(method, flows) {
  for (const flow of [...flows.filter(({ scheme }) => scheme.method === method), ...flows]) {
    try {
      return loadCase(flow.name, [`scheme.method=${method}`]).name;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  throw new Error(`no built-in case accepts ${method}`);
}

test("one case of every method is chosen from the menus and runs to its end", async (t) => {
  const page = await visit(t, {});
  const all = builtInCases().map(({ id }) => loadCase(id));
  // Where Sod's tube suits a method, it is tried before the smallest case that may merely tolerate it.
  const bySize = all.toSorted((a, b) => cellCount(a.grid) - cellCount(b.grid));
  for (const method of Object.keys(methods)) {
    const id = caseFor(method, [loadCase("sod"), ...bySize]);
    await pick(page, id);
    await page.getByLabel("Method", { exact: true }).selectOption(method);
    await reaches(page, "paused");
    await runToEnd(page);
    expect(await page.locator(".failure").allTextContents(), `${method} on ${id}`).toEqual(["", ""]);
    expect(await cell(page, 1).textContent()).toContain(method);
    expect(await page.locator("progress").evaluate((bar) => bar.value), method).toBe(1);
  }
});

test("two schemes give Node's bits, as downloads; step, reset and the link work", async (t) => {
  const page = await visit(t, { case: "lax" });
  await page.getByLabel("Grid").selectOption("100");
  await reaches(page, "paused");
  await page.getByLabel("Compare").check();
  await page.locator("[name='B.flux']").selectOption("rusanov");
  await reaches(page, "paused");
  await page.locator("button:text-is('Step')").press("Enter");
  await reaches(page, "paused");
  expect(await page.locator("progress").evaluate((bar) => bar.value)).toBeGreaterThan(0);
  await press(page, "Reset");
  await reaches(page, "paused");
  expect(await cell(page, 2).textContent()).toBe("0");

  await page.waitForURL(/rusanov/);
  await page.reload();
  await reaches(page, "paused");
  await runToEnd(page);
  const flow = parseCase(String(await downloaded(page, "Case file")));
  expect(flow).toEqual(loadCase("lax", ["grid.cells=100"]));
  const { data } = Papa.parse(String(await downloaded(page, "CSV")), { header: true, dynamicTyping: true });
  const density = (scheme) =>
    Float64Array.from(
      data.filter((row) => row.scheme === scheme),
      ({ rho }) => rho,
    );
  const second = ["grid.cells=100", "scheme.flux=rusanov", "scheme.reconstruction=constant"];
  expect(density("A")).toEqual((await solve(flow)).fields.rho);
  expect(density("B")).toEqual((await solve("lax", { set: second })).fields.rho);
  const picture = PNG.sync.read(await downloaded(page, "PNG"));
  expect(new Set(new Uint32Array(picture.data.buffer)).size).toBeGreaterThan(100);
});

test("a bad case shows its message at its line, and the page recovers", async (t) => {
  const page = await visit(t, { case: "no-such-case" }, { state: "refused" });
  await pick(page, "sod");
  const { text } = builtInCase("sod");
  const editor = page.locator("textarea");
  await editor.fill(text.replace("gamma", "gama"));
  await reaches(page, "refused");
  expect(await page.locator(".settings .failure").textContent()).toMatch(/line 4.*gama.*gamma/);
  expect(await page.locator(".at-fault").textContent()).toContain("gama");

  await editor.fill(text.replace("end: 0.2", "end: 0.2, step: 0.1"));
  await reaches(page, "paused");
  await runToEnd(page);
  expect(await page.locator(".stage .failure").textContent()).toMatch(/step/);

  await editor.fill(text);
  await reaches(page, "paused");
  await runToEnd(page);
  expect(await page.locator(".failure").allTextContents()).toEqual(["", ""]);
  expect(await cell(page, 3).textContent()).toMatch(/^1\.\d+×10⁻³$/);
});

test("markup in a link stays text, and a phone without isolation shows slices and their values", async (t) => {
  const markup = "<img src=x onerror=alert(1)>";
  const flow = {
    name: markup,
    about: markup,
    eos: { type: "ideal", gamma: 1.4 },
    grid: { cells: [5, 3, 4], upper: [5, 3, 4] },
    initial: { rho: "100 * x + 10 * y + z", p: 1 },
    time: { end: 1 },
  };
  const page = await visit(
    t,
    { yaml: JSON.stringify(flow), field: markup },
    { headers: {}, viewport: { width: 360, height: 740 } },
  );
  expect(await page.locator(".heading h2").textContent()).toBe(markup);
  expect(await page.locator("img").count()).toBe(0);
  expect(await page.locator(".backend").textContent()).toBe("simd, 1 thread");
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(360);

  await page.getByLabel("Layer").press("Home");
  await page.getByLabel("Show").selectOption("schlieren");
  await reaches(page, "paused");
  await page.locator(".u-over").hover();
  await page.getByText("rho = 265.5 at x = 2.5, y = 1.5").waitFor();
});

test("a mixture's interface is drawn, and can be hidden", async (t) => {
  const flow = {
    materials: { a: { type: "ideal", gamma: 1.4 }, b: { type: "ideal", gamma: 1.6 } },
    grid: { cells: [16, 16] },
    initial: [
      { material: "a", rho: 1, p: 1 },
      { where: "x < 0.5", material: "b", rho: 1, p: 1 },
    ],
    time: { end: 1 },
  };
  const page = await visit(t, { yaml: JSON.stringify(flow) });
  const shadesAcross = async () => {
    const { width, height, data } = PNG.sync.read(await page.locator(".u-over").screenshot());
    const middle = (height >> 1) * width;
    return new Set(new Uint32Array(data.buffer).subarray(middle + width / 4, middle + (3 * width) / 4)).size;
  };
  expect(await shadesAcross()).toBeGreaterThan(1);
  await page.getByLabel("Interfaces").uncheck();
  await reaches(page, "paused");
  expect(await shadesAcross()).toBe(1);
});

test("switching cases 50 times does not keep growing memory", async (t) => {
  const page = await visit(t, {}, { viewport: { width: 800, height: 500 } });
  // This counts the workers and their WebAssembly memories too.
  const bytes = () => page.evaluate("performance.measureUserAgentSpecificMemory().then(({ bytes }) => bytes)");
  const switchCases = async (count) => {
    // Within the page, which knows at once when a case is ready.
    await page.evaluate(async (count) => {
      const ids = ["noh", "lax", "kelvin-helmholtz", "toro-3", "sod"];
      for (let k = 0; k < count; k++) {
        document.querySelector(`.gallery button[value="${ids[k % ids.length]}"]`).click();
        while (!document.querySelector("[data-state=paused]")) await new Promise((done) => setTimeout(done, 10));
      }
    }, count);
    // A stopped thread that is asleep ends a moment later.
    await expect.poll(() => page.workers().length, { timeout: 30_000 }).toBe(1);
  };
  await switchCases(5);
  const before = await bytes();
  await switchCases(50);
  const after = await bytes();
  // Half of the two states that one of the ten 2D flows holds.
  expect(after - before).toBeLessThan(4 * 8 * 256 ** 2);
  // The measure does see a flow. This one has a single thread: a sleeping one would stall the measuring for a minute.
  await pick(page, "gallouet-sym-vacuum");
  expect((await bytes()) - after).toBeGreaterThan(2 * 3 * 8 * 12800);
});

test("the Riemann explorer follows its form, in every model", async (t) => {
  const page = await visit(t, { view: "riemann" }, { state: "finished" });
  const star = () => page.locator("tr", { hasText: "star left" }).textContent();
  // The star states are those of Toro 2009, table 4.3.
  expect(await star()).toMatch(/0\.42631.*0\.92745.*0\.30313/);
  await page.getByLabel("left u", { exact: true }).fill("-20");
  await page.getByText("Rarefaction, vacuum, rarefaction").waitFor();
  await page.getByLabel("left p", { exact: true }).fill("-1");
  await page.getByText(/left\.p: the pressure/).waitFor();

  for (const model of solvableModels().reverse()) {
    await page.getByLabel("Model").selectOption(model);
    await reaches(page, "finished");
  }
  // An EOS that no built-in case uses asks for its parameters.
  for (const type of eosTypes("euler")) {
    await page.locator("[name='left.eos']").selectOption(type);
    await page.locator(".stage .failure:has-text('missing'), [data-state=finished]").waitFor();
  }
  await page.getByLabel("Example").selectOption("toro-3");
  expect(await star()).toMatch(/0\.57506.*19\.597.*460\.894/);
  await page.waitForURL(/1000/);
  await page.reload();
  expect(await star()).toContain("460.894");
  await press(page, "Simulate");
  await reaches(page, "paused");
  await page.getByText("— exact").waitFor();
});

test("opened from a disk, it runs a case and races the builds", async (t) => {
  const page = await open(t, new URL("index.html", FOLDER).href);
  await reaches(page, "paused");
  await runToEnd(page);
  await press(page, "Speed");
  await page.getByLabel("Case").selectOption("the case in Flows");
  await press(page, "Race");
  await page.getByText("All gave the same bits.").waitFor();
  expect(await page.getByText("million cell updates/s").count()).toBe(3);
});
