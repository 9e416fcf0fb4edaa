// Finds the planes, normal to the axes, between which a formula is constant.
import type { Tree } from "../../case/formula";
import { operations } from "../../case/formula-operations";

/** slope * position[axis] + offset; a constant has slope 0. */
interface Line {
  axis: number;
  slope: number;
  offset: number;
}

const MOST_LINES = 64;
const COMPARISONS = new Set(["<", "<=", ">", ">=", "==", "!="]);

function constant(offset: number): Line {
  return { axis: 0, slope: 0, offset };
}

function scaled({ axis, slope, offset }: Line, factor: number): Line {
  return { axis, slope: slope * factor, offset: offset * factor };
}

function sum(a: Line, b: Line): Line | undefined {
  if (a.slope !== 0 && b.slope !== 0 && a.axis !== b.axis) return undefined;
  return { axis: a.slope === 0 ? b.axis : a.axis, slope: a.slope + b.slope, offset: a.offset + b.offset };
}

/** The lines that an operation on lines may give; `cut` notes where it changes from one to another. */
function combine(operation: string, [a, b]: Line[], cut: (line: Line) => void): (Line | undefined)[] {
  if (COMPARISONS.has(operation) || operation === "min" || operation === "max") {
    const difference = sum(a, scaled(b, -1));
    if (!difference) return [undefined];
    cut(difference);
    return COMPARISONS.has(operation) ? [constant(0), constant(1)] : [a, b];
  }
  switch (operation) {
    case "+":
      return [sum(a, b)];
    case "-":
      return [sum(a, scaled(b, -1))];
    case "negate":
      return [scaled(a, -1)];
    case "*":
      return [a.slope === 0 ? scaled(b, a.offset) : b.slope === 0 ? scaled(a, b.offset) : undefined];
    case "/":
      return [b.slope === 0 ? scaled(a, 1 / b.offset) : undefined];
    case "abs":
      cut(a);
      return [a, scaled(a, -1)];
    case "sign":
      cut(a);
      return [constant(-1), constant(0), constant(1)];
    default:
      return [undefined];
  }
}

/** Every line that the tree may equal somewhere, or nothing if it is not made of such lines. */
function linesOf(tree: Tree, cut: (line: Line) => void): Line[] | undefined {
  if (tree.kind === "number") return [constant(tree.value)];
  if (tree.kind === "variable") return tree.name === "t" ? undefined : [{ axis: tree.index, slope: 1, offset: 0 }];
  if (tree.kind === "samples") return undefined;
  let choices: Line[][] = [[]];
  for (const arg of tree.args) {
    const lines = linesOf(arg, cut);
    if (!lines) return undefined;
    choices = choices.flatMap((chosen) => lines.map((line) => [...chosen, line]));
  }
  const results = choices.flatMap((args) => {
    if (tree.operation === "?:" && args[0].slope === 0) return [args[args[0].offset === 0 ? 2 : 1]];
    if (args.some(({ slope }) => slope !== 0)) return combine(tree.operation, args, cut);
    return [constant(operations[tree.operation].apply(...args.map(({ offset }) => offset)))];
  });
  if (!results.every((line) => line !== undefined)) return undefined;
  const distinct = new Map(results.map((line) => [`${line.axis} ${line.slope} ${line.offset}`, line]));
  return distinct.size <= MOST_LINES ? [...distinct.values()] : undefined;
}

/** For x, y and z, the positions at which any of the formulas may jump. Nothing if one of them varies in another way. */
export function jumpPlanes(trees: Tree[]): number[][] | undefined {
  const planes = [new Set<number>(), new Set<number>(), new Set<number>()];
  const cut = ({ axis, slope, offset }: Line): void => {
    if (slope !== 0) planes[axis].add(-offset / slope);
  };
  const stepwise = trees.every((tree) => linesOf(tree, cut)?.every(({ slope }) => slope === 0));
  return stepwise ? planes.map((positions) => [...positions].sort((a, b) => a - b)) : undefined;
}
