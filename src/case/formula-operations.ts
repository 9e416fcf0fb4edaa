// Everything that a formula can do. A truth value is 1 or 0, and whatever is not 0 counts as true.

export interface OperationEntry {
  /** Its `length` is the number of arguments. */
  apply(...args: number[]): number;
  /** A function of two arguments that takes more as well, from left to right. */
  variadic?: boolean;
}

function erf(x: number): number {
  if (!(Math.abs(x) < 6)) return Math.sign(x);
  let sum = 0;
  for (let n = 1, term = x; sum + term !== sum; n++) {
    sum += term;
    term *= (2 * x * x) / (2 * n + 1);
  }
  return (2 / Math.sqrt(Math.PI)) * Math.exp(-x * x) * sum;
}

const operators = {
  "+": { apply: (a, b) => a + b },
  "-": { apply: (a, b) => a - b },
  "*": { apply: (a, b) => a * b },
  "/": { apply: (a, b) => a / b },
  // Takes the divisor's sign, so that a pattern repeats across zero.
  "%": { apply: (a, b) => a - b * Math.floor(a / b) },
  "^": { apply: (a, b) => (a === 1 ? 1 : a ** b) },
  "<": { apply: (a, b) => +(a < b) },
  "<=": { apply: (a, b) => +(a <= b) },
  ">": { apply: (a, b) => +(a > b) },
  ">=": { apply: (a, b) => +(a >= b) },
  "==": { apply: (a, b) => +(a === b) },
  "!=": { apply: (a, b) => +(a !== b) },
  "&&": { apply: (a, b) => +(a !== 0 && b !== 0) },
  "||": { apply: (a, b) => +(a !== 0 || b !== 0) },
  "!": { apply: (a) => +(a === 0) },
  "?:": { apply: (test, yes, no) => (test !== 0 ? yes : no) },
  negate: { apply: (a) => -a },
} satisfies Record<string, OperationEntry>;

const functions = {
  sqrt: { apply: Math.sqrt },
  cbrt: { apply: Math.cbrt },
  abs: { apply: Math.abs },
  sign: { apply: Math.sign },
  min: { apply: Math.min, variadic: true },
  max: { apply: Math.max, variadic: true },
  hypot: { apply: Math.hypot, variadic: true },
  floor: { apply: Math.floor },
  ceil: { apply: Math.ceil },
  // Halves go away from zero, so that mirrored data stay mirrored.
  round: { apply: (a) => Math.sign(a) * Math.round(Math.abs(a)) },
  exp: { apply: Math.exp },
  log: { apply: Math.log },
  log10: { apply: Math.log10 },
  sin: { apply: Math.sin },
  cos: { apply: Math.cos },
  tan: { apply: Math.tan },
  asin: { apply: Math.asin },
  acos: { apply: Math.acos },
  atan: { apply: Math.atan },
  atan2: { apply: Math.atan2 },
  sinh: { apply: Math.sinh },
  cosh: { apply: Math.cosh },
  tanh: { apply: Math.tanh },
  asinh: { apply: Math.asinh },
  atanh: { apply: Math.atanh },
  erf: { apply: erf },
} satisfies Record<string, OperationEntry>;

export type Operation = keyof typeof operators | keyof typeof functions;

export const operations: Record<Operation, OperationEntry> = { ...operators, ...functions };

/** What can be called, by the name that a formula uses. */
export const functionNames: ReadonlyMap<string, Operation> = new Map([
  ...Object.keys(functions).map((name) => [name, name] as [string, Operation]),
  ["ln", "log"],
  ["pow", "^"],
]);
