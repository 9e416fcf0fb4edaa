// Everything that a formula can do. A truth value is 1 or 0, and whatever is not 0 counts as true.
import * as op from "../../assembly/formula/program";
import { ERF_JOINT, ERFC_END, erfNearZero, scaledErfc } from "../../assembly/lanes/math/erf-fits";

export interface OperationEntry {
  /** The same operation in the kernel. */
  code: number;
  /** Its `length` is the number of arguments. */
  apply(...args: number[]): number;
  /** A function of two arguments that takes more as well, from left to right. */
  variadic?: boolean;
}

function erf(x: number): number {
  return Math.abs(x) < ERF_JOINT ? erfNearZero(x) : Math.sign(x) * (1 - erfc(Math.abs(x)));
}

function erfc(x: number): number {
  return x < ERF_JOINT ? 1 - erf(x) : Math.exp(-x * x) * scaledErfc(Math.min(x, ERFC_END));
}

const operators = {
  "+": { code: op.ADD, apply: (a, b) => a + b },
  "-": { code: op.SUBTRACT, apply: (a, b) => a - b },
  "*": { code: op.MULTIPLY, apply: (a, b) => a * b },
  "/": { code: op.DIVIDE, apply: (a, b) => a / b },
  // Takes the divisor's sign, so that a pattern repeats across zero.
  "%": { code: op.MODULO, apply: (a, b) => a - b * Math.floor(a / b) },
  // As in C and in the kernel; JavaScript has NaN for these powers of 1 and -1.
  "^": { code: op.POWER, apply: (a, b) => (a === 1 || (a === -1 && Math.abs(b) === Infinity) ? 1 : a ** b) },
  "<": { code: op.LESS, apply: (a, b) => +(a < b) },
  "<=": { code: op.AT_MOST, apply: (a, b) => +(a <= b) },
  ">": { code: op.GREATER, apply: (a, b) => +(a > b) },
  ">=": { code: op.AT_LEAST, apply: (a, b) => +(a >= b) },
  "==": { code: op.EQUAL, apply: (a, b) => +(a === b) },
  "!=": { code: op.UNEQUAL, apply: (a, b) => +(a !== b) },
  "&&": { code: op.AND, apply: (a, b) => +(a !== 0 && b !== 0) },
  "||": { code: op.OR, apply: (a, b) => +(a !== 0 || b !== 0) },
  "!": { code: op.NOT, apply: (a) => +(a === 0) },
  "?:": { code: op.CHOOSE, apply: (test, yes, no) => (test !== 0 ? yes : no) },
  negate: { code: op.NEGATE, apply: (a) => -a },
} satisfies Record<string, OperationEntry>;

const functions = {
  sqrt: { code: op.SQRT, apply: Math.sqrt },
  cbrt: { code: op.CBRT, apply: Math.cbrt },
  abs: { code: op.ABS, apply: Math.abs },
  sign: { code: op.SIGN, apply: Math.sign },
  min: { code: op.MIN, apply: Math.min, variadic: true },
  max: { code: op.MAX, apply: Math.max, variadic: true },
  hypot: { code: op.HYPOT, apply: Math.hypot, variadic: true },
  floor: { code: op.FLOOR, apply: Math.floor },
  ceil: { code: op.CEIL, apply: Math.ceil },
  // Halves go away from zero, so that mirrored data stay mirrored.
  round: { code: op.ROUND, apply: (a) => Math.sign(a) * Math.round(Math.abs(a)) },
  exp: { code: op.EXP, apply: Math.exp },
  expm1: { code: op.EXPM1, apply: Math.expm1 },
  log1p: { code: op.LOG1P, apply: Math.log1p },
  log: { code: op.LOG, apply: Math.log },
  log10: { code: op.LOG10, apply: Math.log10 },
  sin: { code: op.SIN, apply: Math.sin },
  cos: { code: op.COS, apply: Math.cos },
  tan: { code: op.TAN, apply: Math.tan },
  asin: { code: op.ASIN, apply: Math.asin },
  acos: { code: op.ACOS, apply: Math.acos },
  atan: { code: op.ATAN, apply: Math.atan },
  atan2: { code: op.ATAN2, apply: Math.atan2 },
  sinh: { code: op.SINH, apply: Math.sinh },
  cosh: { code: op.COSH, apply: Math.cosh },
  tanh: { code: op.TANH, apply: Math.tanh },
  asinh: { code: op.ASINH, apply: Math.asinh },
  atanh: { code: op.ATANH, apply: Math.atanh },
  erf: { code: op.ERF, apply: erf },
  erfc: { code: op.ERFC, apply: erfc },
} satisfies Record<string, OperationEntry>;

export type Operation = keyof typeof operators | keyof typeof functions;

export const operations: Record<Operation, OperationEntry> = { ...operators, ...functions };

/** What can be called, by the name that a formula uses. */
export const functionNames: ReadonlyMap<string, Operation> = new Map([
  ...Object.keys(functions).map((name) => [name, name] as [string, Operation]),
  ["ln", "log"],
  ["pow", "^"],
]);
