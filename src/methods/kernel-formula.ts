// Compiles formulas for assembly/modules/formula.ts.
import {
  FIRST_INSTRUCTION,
  INSTRUCTION_SIZE,
  NUMBER,
  SAMPLE,
  SQUARE,
  STACK_ROWS,
  TIME,
  VALUE,
  X,
  Y,
  Z,
} from "../../assembly/formula/program";
import type * as FormulaKernel from "../../assembly/modules/formula";
import { type KernelFunction, type Ptr, ROW, type Workspace } from "../../bindings";
import type { Formula, Tree } from "../case/formula";
import { operations } from "../case/formula-operations";
import type { Lookup } from "../case/samples";

export interface KernelFormulas {
  /** evaluate(program, points, time, out, count), for another kernel to call. */
  evaluate: KernelFunction;
  /** The same function on this thread, once the workspace is open. */
  evaluateHere: typeof FormulaKernel.evaluate;
  /** Stores a formula from parseCaseFormula, before the workspace opens, and returns the address of its program. */
  place(formula: Formula): Ptr;
}

/** A tree in the kernel's terms. `rows` is how much of the stack it needs. */
interface Step {
  code: number;
  value: number;
  args: Step[];
  rows: number;
}

/** Evaluating the most demanding argument first keeps the stack shallow (Sethi and Ullman 1970). */
function byDemand(args: Step[]): Step[] {
  return [...args].sort((a, b) => b.rows - a.rows);
}

function stepOf(tree: Tree, placeLookup: (lookup: Lookup) => Ptr): Step {
  if (tree.kind === "number") return { code: NUMBER, value: tree.value, args: [], rows: 1 };
  if (tree.kind === "variable") return { code: [X, Y, Z, TIME][tree.index], value: 0, args: [], rows: 1 };
  if (tree.kind === "samples") return { code: SAMPLE, value: placeLookup(tree.lookup), args: [], rows: 1 };
  const args = tree.args.map((arg) => stepOf(arg, placeLookup));
  if (tree.operation === "^" && args[1].code === NUMBER && args[1].value === 2)
    return { code: SQUARE, value: 0, args: [args[0]], rows: args[0].rows };
  const rows = Math.max(...byDemand(args).map((arg, held) => held + arg.rows));
  return { code: operations[tree.operation].code, value: 0, args, rows };
}

function programOf(root: Step): Float64Array {
  const instructions: { fields: number[]; value: number }[] = [];
  const emit = ({ code, value, args }: Step, row: number): void => {
    const ordered = byDemand(args);
    ordered.forEach((arg, held) => emit(arg, row + held));
    instructions.push({ fields: [code, row, ...args.map((arg) => row + ordered.indexOf(arg))], value });
  };
  emit(root, 0);

  const program = new Float64Array(FIRST_INSTRUCTION + instructions.length * INSTRUCTION_SIZE);
  const ints = new Int32Array(program.buffer);
  ints[0] = instructions.length;
  instructions.forEach(({ fields, value }, k) => {
    const at = FIRST_INSTRUCTION + k * INSTRUCTION_SIZE;
    ints.set(fields, 2 * at);
    program[at + VALUE] = value;
  });
  return program;
}

export function linkFormulas(space: Workspace): KernelFormulas {
  const kernel = space.link<typeof FormulaKernel>("formula", { stack: space.perThread(STACK_ROWS * ROW) });
  const placed = new Map<Float64Array, Ptr>();
  const placeOnce = (array: Float64Array): Ptr => {
    if (!placed.has(array)) placed.set(array, space.table(array));
    return placed.get(array)!;
  };
  const placeLookup = ({ axes, values }: Lookup): Ptr => {
    const entries = axes.flatMap(({ positions, stepwise }) => [
      placeOnce(positions),
      positions.length,
      Number(stepwise),
    ]);
    return space.intTable([placeOnce(values), axes.length, ...entries]);
  };
  return {
    evaluate: kernel.fn("evaluate"),
    evaluateHere: (...args) => kernel.call.evaluate(...args),
    place: (formula) => space.table(programOf(stepOf(formula.tree, placeLookup))),
  };
}
