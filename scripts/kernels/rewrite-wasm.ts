// Rewrites of an optimised module, on its text form, that V8 does not make by itself.
import { fixedMarker } from "../../bindings/specialise";

type Expression = string | Expression[];

function parse(text: string): Expression {
  const open: Expression[][] = [[]];
  for (const [token] of text.matchAll(/\(;.*?;\)|;;.*|[()]|"(?:[^"\\]|\\.)*"|[^\s()]+/g)) {
    if (token === "(") open.push([]);
    else if (token === ")") open[open.length - 2].push(open.pop()!);
    else if (!/^\(?;/.test(token)) open[open.length - 1].push(token);
  }
  return open[0][0];
}

function print(expression: Expression): string {
  return typeof expression === "string" ? expression : `(${expression.map(print).join(" ")})`;
}

function is(expression: Expression | undefined, operation: string): expression is Expression[] {
  return Array.isArray(expression) && expression[0] === operation;
}

/**
 * Moves a positive constant from an address into the instruction. Binaryen may not, in case the sum wraps round; ours
 * never does, since the rest of it is always an address too.
 */
function foldOffset([operation, address, ...rest]: Expression[]): Expression[] | undefined {
  if (!is(address, "i32.add") || !is(address[2], "i32.const") || Number(address[2][1]) <= 0) return undefined;
  return [operation, `offset=${address[2][1]}`, address[1], ...rest];
}

/** (a + b) << 3 as (a << 3) + (b << 3), so that the part that does not change in a loop is shifted outside it. */
function spreadShift(shift: Expression[]): Expression[] {
  const [operation, sum, bits] = shift;
  if (!is(sum, "i32.add") || !is(bits, "i32.const")) return shift;
  return ["i32.add", ...sum.slice(1).map((term) => spreadShift([operation, term, bits]))];
}

function isZero(expression: Expression): boolean {
  return is(expression, "v128.const") && expression.slice(2).every((word) => Number(word) === 0);
}

/** A choice between a value and zero takes one instruction instead of three. */
function maskInstead(choice: Expression[]): Expression[] {
  const [, yes, no, mask] = choice;
  return isZero(no) ? ["v128.and", yes, mask] : isZero(yes) ? ["v128.andnot", no, mask] : choice;
}

/** Returns the new text, and the `fixed` settings that the module reads, in the order of their markers. */
export function rewriteWasm(text: string, fixed: Set<string>): { text: string; markers: string[] } {
  const module = parse(text) as Expression[];
  const markers: string[] = [];
  const markerOf = new Map<Expression, number>();
  const kept = module.filter((field) => {
    if (!is(field, "import") || !is(field[3], "global")) return true;
    const name = (field[2] as string).slice(1, -1);
    if (fixed.has(name)) markerOf.set(field[3][1], fixedMarker(markers.push(name) - 1));
    return !fixed.has(name);
  });

  // V8 builds a vector constant in three instructions wherever it is needed, but loads a global in one.
  const constants = new Map<string, string>();
  const constantFor = (value: Expression[]): Expression => {
    if (!constants.has(print(value))) constants.set(print(value), `$constant${constants.size}`);
    return ["global.get", constants.get(print(value))!];
  };

  const rewrite = (original: Expression): Expression => {
    if (typeof original === "string") return original;
    if (is(original, "global.get") && markerOf.has(original[1])) return ["i32.const", `${markerOf.get(original[1])}`];
    if (original[0] === "global") return original;
    if (original[0] === "v128.const" && !isZero(original)) return constantFor(original);
    const folded = /^(v128|f64)\.(load|store)$/.test(original[0] as string) ? foldOffset(original) : undefined;
    const expression = (folded ?? original).map(rewrite);
    if (expression[0] === "v128.bitselect") return maskInstead(expression);
    if (expression[0] === "i32.shl") return spreadShift(expression);
    if (is(expression, "f64x2.splat") && is(expression[1], "f64.load"))
      return ["v128.load64_splat", ...expression[1].slice(1)];
    return expression;
  };
  const fields = kept.map(rewrite);
  for (const [value, name] of constants) fields.push(["global", name, "v128", value]);
  return { text: print(fields), markers };
}
