import { expect, test } from "vitest";
import { builtInCase } from "../../src/case/built-in";
import { InputError, loadCase, parseCase } from "../../src/index";
import { choicesOf } from "../../src/methods/options";
import { methods } from "../../src/methods/registry";
import { withSection } from "../../src/web/case-text";
import { menusOf } from "../../src/web/engine/menus";

function accepts(text, setting) {
  try {
    return Boolean(parseCase(text, { overrides: [setting] }));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

test("menus offer exactly what the case accepts, and a choice does what it says", () => {
  const text = `${builtInCase("sod").text}scheme: { reconstruction: weno5 }\n`;
  const [{ menus }] = menusOf(text).schemes;
  const offered = (key) => menus.find((menu) => menu.key === key).choices.filter(({ label }) => label !== "(default)");
  for (const key of ["flux", "reconstruction", "integrator"]) {
    const all = Object.keys(choicesOf(methods["finite-volume"].options[key]));
    expect(offered(key).map(({ label }) => label)).toEqual(
      all.filter((name) => accepts(text, `scheme.${key}=${name}`)),
    );
  }
  expect(offered("integrator").map(({ label }) => label)).not.toContain("forward-euler");
  for (const key of ["method", "flux", "fallback"]) {
    for (const { label, value } of offered(key)) {
      expect(String(parseCase(withSection(text, "scheme", value)).scheme[key])).toBe(label);
    }
  }
});

test.each([
  ["a block", "# note\nGrid:\n  cells: 40\n  upper: 2\n\ntime: { end: 1 } # why\n", true],
  ["a line", "grid: { cells: 40 } # note\ntime: { end: 1 } # why", true],
  ["an anchor", "grid: { cells: 40, upper: &one 1 }\ntime: { end: *one }\n", false],
])("a menu rewrites %s, and leaves the rest of the case as it was", (_, part, keepsComments) => {
  const text = `eos: { type: ideal, gamma: 1.4 }\ninitial: { rho: 1, p: 1 }\n${part}`;
  const changed = withSection(text, "grid", { cells: [80] });
  expect(parseCase(changed)).toEqual({
    ...parseCase(text),
    grid: { cells: [80], lower: [0], upper: [1], geometry: "cartesian" },
  });
  if (keepsComments) expect(changed).toMatch(/# note[^]*# why/);
});

test("a menu adds a section to a JSON case", () => {
  const { scheme, ...flow } = loadCase("sod");
  const changed = withSection(JSON.stringify(flow, null, 2), "scheme", { flux: "hll" });
  expect(parseCase(changed)).toEqual(loadCase("sod", ["scheme.flux=hll"]));
});
