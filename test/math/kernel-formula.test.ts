import fc from "fast-check";
import { expect, test } from "vitest";
import { ROW, Runtime, Workspace } from "../../bindings";
import { functionNames, operations } from "../../src/case/formula-operations";
import { linkFormulas } from "../../src/methods/kernel-formula";
import { kernelFor, parse } from "./kernel";

const INFIX = Object.keys(operations).filter((name) => /^\W+$/.test(name) && operations[name].apply.length === 2);
/** Each way to write an operation, with # for an argument. */
const FORMS = [
  ...INFIX.map((operator) => `(# ${operator} #)`),
  ...[...functionNames].map(([name, operation]) => `${name}(${Array(operations[operation].apply.length).fill("#")})`),
  ...["(-#)", "(!#)", "(#^2)", "(# ? # : #)", "(# < # < #)", "max(#, #, #)"],
];

const fill = (form, args) => form.split("#").reduce((text, piece, k) => text + args[k - 1] + piece);
const agree = (a, b, tolerance) => Object.is(a, b) || Math.abs(a - b) <= tolerance * Math.min(Math.abs(a), Math.abs(b));

test("every operation does in the kernel what it does on the host", () => {
  const values = [NaN, -Infinity, -1e200, -2.5, -1, -0.3, 0, 1e-200, 0.49999999999999994, 0.5, 1, 2, 3.7, Infinity];
  const points = values.flatMap((x) => values.map((y) => [x, y, 1.25]));
  const texts = FORMS.map((form) => fill(form, ["x", "y", "z"]));
  const kernel = kernelFor(texts);
  for (const text of texts) {
    const [host, results] = [parse(text), kernel(text, points)];
    expect(
      points.filter((point, i) => !agree(results[i], host.evaluate(point), 2e-15)),
      text,
    ).toEqual([]);
  }
});

/** The host's value with every elementary function off by `error()`. */
function perturbed(tree, values, error) {
  if (tree.kind !== "apply") return tree.kind === "number" ? tree.value : values[tree.index];
  const value = operations[tree.operation].apply(...tree.args.map((arg) => perturbed(arg, values, error)));
  return /^(\^|cbrt|hypot|exp|log|a?(sin|cos|tan)|erf)/.test(tree.operation) ? value * (1 + error()) : value;
}

test("random formulas agree with the host to round-off", () => {
  const leaf = fc.constantFrom("x", "y", "z", "t", "r", "0.7", "3");
  const formula = (depth) =>
    depth === 0
      ? leaf
      : fc
          .tuple(fc.constantFrom(...FORMS, "#"), fc.array(formula(depth - 1), { minLength: 3, maxLength: 3 }))
          .map(([form, args]) => fill(form, args));
  const texts = fc.sample(fc.noBias(formula(4)), { seed: 4, numRuns: 250 });
  const points = Array.from({ length: 9 }, (_, k) => [Math.sin(k + 1), 2 * Math.cos(3 * k + 1), 0.1 + k / 7]);
  const kernel = kernelFor(texts);
  let compared = 0;
  for (const text of texts) {
    const host = parse(text);
    kernel(text, points, 0.4).forEach((result, i) => {
      const values = [...points[i], 0.4];
      const value = host.evaluate(values);
      // Where the formula itself magnifies round-off a thousandfold, there is nothing to compare.
      let calls = 0;
      const errors = [() => 1e-15, () => -1e-15, () => 1e-15 * Math.sin(++calls)];
      if (!errors.every((error) => agree(perturbed(host.tree, values, error), value, 1e-12))) return;
      expect(agree(result, value, 1e-11), `${text} at ${values}: ${result} for ${value}`).toBe(true);
      if (Number.isFinite(value)) compared++;
    });
  }
  expect(compared).toBeGreaterThan(0.5 * texts.length * points.length);
});

test("formulas at the limits of nesting and size fit the stack", () => {
  const bushy = (depth) => (depth === 0 ? "x" : fill("(#?#:#)", Array(3).fill(bushy(depth - 1))));
  const texts = [`${"y+x*(".repeat(95)}1${")".repeat(95)}`, bushy(7), `${"0<(".repeat(11)}x${")<2".repeat(11)}`];
  const kernel = kernelFor(texts);
  expect(texts.map((text) => kernel(text, [[1, 2, 0]])[0])).toEqual([191, 1, 1]);
});

test("a row of odd length writes nothing past its end", async () => {
  const space = new Workspace(await Runtime.open("simd"));
  const kernel = linkFormulas(space);
  const [program, points, out] = [kernel.place(parse("x + t")), space.allocate(3 * ROW), space.table([9, 9, 9, 9])];
  space.open();
  space.doubles(points, 4).set([1, 2, 3, 4]);
  kernel.evaluateHere(program, points, 0.5, out, 3);
  expect([...space.doubles(out, 4)]).toEqual([1.5, 2.5, 3.5, 9]);
});
