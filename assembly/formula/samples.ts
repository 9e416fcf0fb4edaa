// Looks up a sampled field, as src/case/samples.ts does on the host.
import { Ptr, read, readInt, ROW } from "../lanes";
import {
  AXIS_COUNT,
  AXIS_POSITIONS,
  AXIS_SIZE,
  AXIS_STEPWISE,
  FIRST_AXIS,
  SAMPLE_AXES,
  SAMPLE_VALUES,
} from "./program";

function lookUpAlong(record: Ptr, point: Ptr, axis: i32, block: i32): f64 {
  if (axis < 0) return read(readInt(record, SAMPLE_VALUES), block);
  const entry = FIRST_AXIS + axis * AXIS_SIZE;
  const positions = readInt(record, entry + AXIS_POSITIONS);
  const count = readInt(record, entry + AXIS_COUNT);
  const first = block * count;
  const x = read(point, axis * ROW);
  let low: i32 = 0;
  let high: i32 = count - 1;
  if (x >= read(positions, high)) return lookUpAlong(record, point, axis - 1, first + high);
  if (!(x >= read(positions, low))) return lookUpAlong(record, point, axis - 1, first);
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (read(positions, middle) <= x) low = middle;
    else high = middle;
  }
  const before = x - read(positions, low);
  const after = read(positions, high) - x;
  if (readInt(record, entry + AXIS_STEPWISE) !== 0 || before === 0) {
    return lookUpAlong(record, point, axis - 1, first + low);
  }
  const a = lookUpAlong(record, point, axis - 1, first + low);
  const b = lookUpAlong(record, point, axis - 1, first + high);
  return a === b ? a : (after * a + before * b) / (before + after);
}

/** `point` is a column of a block with the rows x, y and z. */
export function lookUp(record: Ptr, point: Ptr): f64 {
  return lookUpAlong(record, point, readInt(record, SAMPLE_AXES) - 1, 0);
}
