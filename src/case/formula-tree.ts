// Syntax to tree: names are looked up, chains of comparisons spelt out and constants folded.
import { InputError } from "./errors";
import { functionNames, type Operation, operations } from "./formula-operations";
import type { Syntax } from "./formula-syntax";
import { unknownWord } from "./nearest";
import type { Lookup } from "./samples";

/** `x < 0.5` is { kind: "apply", operation: "<", args: [{ kind: "variable", ... }, { kind: "number", value: 0.5 }] }. */
export type Tree =
  | { kind: "number"; value: number }
  | { kind: "variable"; name: string; index: number }
  | { kind: "samples"; name: string; lookup: Lookup }
  | { kind: "apply"; operation: Operation; args: Tree[] };

/** Gives the tree that a name stands for. */
export type Names = ReadonlyMap<string, Tree>;

// Within these limits a tree can be walked by recursion, as if it shared no branches.
const MOST_NODES = 20_000;
const GREATEST_HEIGHT = 500;

const COMPARISONS = new Set(["<", "<=", ">", ">=", "==", "!="]);

const extents = new WeakMap<Tree, { nodes: number; height: number }>();

function tooLarge(): InputError {
  return new InputError(`more than ${GREATEST_HEIGHT} operations in a row or ${MOST_NODES} in all`);
}

export function numberTree(value: number): Tree {
  return { kind: "number", value };
}

function applyTree(operation: Operation, ...args: Tree[]): Tree {
  if (args.every((arg) => arg.kind === "number"))
    return numberTree(operations[operation].apply(...args.map((arg) => arg.value)));
  if (operation === "?:" && args[0].kind === "number") return args[args[0].value !== 0 ? 1 : 2];

  const parts = args.map((arg) => extents.get(arg) ?? { nodes: 1, height: 0 });
  const nodes = parts.reduce((sum, part) => sum + part.nodes, 1);
  const height = 1 + Math.max(...parts.map((part) => part.height));
  if (nodes > MOST_NODES || height > GREATEST_HEIGHT) throw tooLarge();
  const tree: Tree = { kind: "apply", operation, args };
  extents.set(tree, { nodes, height });
  return tree;
}

function lookUp(name: string, names: Names): Tree {
  const tree = names.get(name);
  if (tree) return tree;
  if (functionNames.has(name)) throw new InputError(`${name} is a function; write ${name}(...)`);
  throw new InputError(unknownWord("name", name, names.keys()));
}

function callTree(name: string, args: Tree[], names: Names): Tree {
  const operation = functionNames.get(name);
  if (!operation && names.has(name))
    throw new InputError(`${name} is not a function; to multiply, write ${name}*(...)`);
  if (!operation) throw new InputError(unknownWord("function", name, functionNames.keys()));
  const { apply, variadic } = operations[operation];
  if (variadic && args.length >= 2) return args.reduce((left, right) => applyTree(operation, left, right));
  if (args.length === apply.length) return applyTree(operation, ...args);
  const wanted = variadic ? "2 or more arguments" : apply.length === 1 ? "1 argument" : `${apply.length} arguments`;
  throw new InputError(`${name} takes ${wanted}, not ${args.length}`);
}

export function buildTree(root: Syntax, names: Names): Tree {
  /** Appends the terms of `a < b <= c` and the relations between them, in the order of the text. */
  const unchain = (syntax: Syntax, depth: number, terms: Tree[], relations: Operation[]): void => {
    if (depth > GREATEST_HEIGHT) throw tooLarge();
    if (syntax.type !== "BinaryExpression" || !COMPARISONS.has(syntax.operator)) {
      terms.push(build(syntax, depth));
      return;
    }
    unchain(syntax.left, depth + 1, terms, relations);
    relations.push(syntax.operator as Operation);
    unchain(syntax.right, depth + 1, terms, relations);
  };

  const build = (syntax: Syntax, depth: number): Tree => {
    if (depth > GREATEST_HEIGHT) throw tooLarge();
    const part = (child: Syntax): Tree => build(child, depth + 1);
    switch (syntax.type) {
      case "Literal":
        if (!Number.isFinite(syntax.value)) throw new InputError(`${syntax.raw} is not a finite number`);
        return numberTree(syntax.value as number);
      case "Identifier":
        return lookUp(syntax.name, names);
      case "Group":
        return part(syntax.inner);
      case "Call":
        return callTree(syntax.name, syntax.args.map(part), names);
      case "ConditionalExpression":
        return applyTree("?:", part(syntax.test), part(syntax.consequent), part(syntax.alternate));
      case "UnaryExpression":
        if (syntax.operator === "+") return part(syntax.argument);
        return applyTree(syntax.operator === "-" ? "negate" : "!", part(syntax.argument));
      case "BinaryExpression": {
        if (!COMPARISONS.has(syntax.operator))
          return applyTree(syntax.operator as Operation, part(syntax.left), part(syntax.right));
        const terms: Tree[] = [];
        const relations: Operation[] = [];
        unchain(syntax, depth, terms, relations);
        return relations
          .map((relation, k) => applyTree(relation, terms[k], terms[k + 1]))
          .reduce((left, right) => applyTree("&&", left, right));
      }
    }
  };
  return build(root, 0);
}
