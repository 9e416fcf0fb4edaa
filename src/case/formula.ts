// Formulas of a case, evaluated on the host. docs/formulas.md describes the language.
import { InputError } from "./errors";
import { operations } from "./formula-operations";
import { parseSyntax } from "./formula-syntax";
import { buildTree, type Names, numberTree, type Tree } from "./formula-tree";
import { lookUp } from "./samples";
import type { Value } from "./types";

export type { Operation } from "./formula-operations";
export type { Tree } from "./formula-tree";

export interface Formula {
  /** `values` are in the order of the variables that the formula was parsed with. */
  evaluate(values: ArrayLike<number>): number;
  /** The variables and data that are left once constants are folded. */
  uses: Set<string>;
  tree: Tree;
}

type Evaluator = Formula["evaluate"];

function evaluatorOf(tree: Tree): Evaluator {
  if (tree.kind === "number") return () => tree.value;
  if (tree.kind === "variable") return (values) => values[tree.index];
  if (tree.kind === "samples") return (values) => lookUp(tree.lookup, values);
  const [a, b, c] = tree.args.map(evaluatorOf);
  // The commonest operations have closures of their own, which saves a call each.
  switch (tree.operation) {
    case "+":
      return (values) => a(values) + b(values);
    case "-":
      return (values) => a(values) - b(values);
    case "*":
      return (values) => a(values) * b(values);
    case "/":
      return (values) => a(values) / b(values);
    case "?:":
      return (values) => (a(values) !== 0 ? b(values) : c(values));
  }
  const { apply } = operations[tree.operation];
  return b ? (values) => apply(a(values), b(values)) : (values) => apply(a(values));
}

function variablesOf(tree: Tree, found = new Set<string>()): Set<string> {
  if (tree.kind === "variable" || tree.kind === "samples") found.add(tree.name);
  if (tree.kind === "apply") for (const arg of tree.args) variablesOf(arg, found);
  return found;
}

/** A variable hides a constant of the same name, and a constant hides `pi` or `e`. */
export function namesOf(variables: readonly string[], constants: Record<string, number> = {}): Map<string, Tree> {
  const names = new Map<string, Tree>(variables.map((name, index) => [name, { kind: "variable", name, index }]));
  for (const [name, value] of Object.entries({ pi: Math.PI, e: Math.E, ...constants }))
    if (!names.has(name)) names.set(name, numberTree(value));
  return names;
}

/** Like parseFormula, where a name may stand for any tree. */
export function parseWithNames(value: Value, names: Names): Formula {
  let tree: Tree;
  try {
    tree = typeof value === "number" ? numberTree(value) : buildTree(parseSyntax(value), names);
  } catch (error) {
    throw error instanceof InputError ? formulaError(value, error.message) : error;
  }
  return { evaluate: evaluatorOf(tree), uses: variablesOf(tree), tree };
}

export function formulaError(value: Value, problem: string): InputError {
  const text = String(value);
  return new InputError(
    `in the formula ${JSON.stringify(text.length > 80 ? `${text.slice(0, 77)}...` : text)}: ${problem}`,
  );
}

/** Throws an InputError, without a path, if `value` is not a formula in these names. */
export function parseFormula(value: Value, variables: readonly string[], constants?: Record<string, number>): Formula {
  return parseWithNames(value, namesOf(variables, constants));
}
