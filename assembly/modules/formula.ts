// Evaluates a formula of the case along a row of points: a stack machine whose every entry is a row.
import { applyBinary, applyUnary } from "../formula/operations";
import {
  ADD,
  ARGUMENTS,
  CHOOSE,
  CODE,
  FIRST_INSTRUCTION,
  INSTRUCTION_SIZE,
  NUMBER,
  RESULT,
  SAMPLE,
  TIME,
  VALUE,
} from "../formula/program";
import { lookUp } from "../formula/samples";
import { copy, LANES, load, Ptr, read, readInt, Real, ROW, store, write } from "../lanes";

/** STACK_ROWS rows for this thread alone. */
declare const stack: Ptr;

function rowOf(instruction: Ptr, field: i32): Ptr {
  return stack + readInt(instruction, field) * ROW;
}

function execute(instruction: Ptr, points: Ptr, time: f64, count: i32): void {
  const code = readInt(instruction, CODE);
  const result = rowOf(instruction, RESULT);
  const a = rowOf(instruction, ARGUMENTS);
  const b = rowOf(instruction, ARGUMENTS + 1);
  const c = rowOf(instruction, ARGUMENTS + 2);
  if (code < TIME) {
    copy(result, points + code * ROW, count);
  } else if (code <= NUMBER) {
    const value: Real = code === TIME ? time : read(instruction, VALUE);
    for (let i = 0; i < count; i += LANES) store(result, i, value);
  } else if (code === SAMPLE) {
    const record = i32(read(instruction, VALUE));
    for (let i = 0; i < count; i++) write(result, i, lookUp(record, points + i));
  } else if (code < ADD) {
    for (let i = 0; i < count; i += LANES) store(result, i, applyUnary(code, load(a, i)));
  } else if (code < CHOOSE) {
    for (let i = 0; i < count; i += LANES) store(result, i, applyBinary(code, load(a, i), load(b, i)));
  } else {
    for (let i = 0; i < count; i += LANES) store(result, i, load(a, i) !== 0 ? load(b, i) : load(c, i));
  }
}

/** `points` is a block with the rows x, y and z. Writes exactly `count` <= TILE values to `out`. */
export function evaluate(program: Ptr, points: Ptr, time: f64, out: Ptr, count: i32): void {
  const length = readInt(program, 0);
  for (let k = 0; k < length; k++) execute(program + FIRST_INSTRUCTION + k * INSTRUCTION_SIZE, points, time, count);
  copy(out, stack, count);
}
