import {
  abs,
  all,
  any,
  clamp,
  clear,
  copy,
  exponentOf,
  finite,
  floor,
  gather,
  greater,
  lane,
  laneIndex,
  largestLane,
  lesser,
  load,
  powerOfTwo,
  read,
  readByte,
  readInt,
  Real,
  sqrt,
  store,
  write,
  writeByte,
  writeInt,
} from "../../assembly/lanes";
import { allocate, expectLanes, expectMask, pair } from "./support";

describe("lane code", () => {
  test("arithmetic works lane by lane, and scalars are broadcast", () => {
    const x = pair(3, -8);
    expectLanes(1 - (x * x) / 2 + -x, -6.5, -23);
    expectLanes(x * (1 / 4), 0.75, -2);
    let sum: Real = 1;
    sum += x;
    sum *= 2;
    expectLanes(sum, 8, -14);
  });

  test("comparisons give masks, which choose between values", () => {
    const x = pair(3, -8);
    expectLanes(x > 0 ? x : 5, 3, 5);
    expectMask(x >= 3 || x < -9, true, false);
    expectMask(!(x === 3) && x <= -8, false, true);
    expect<bool>(any(x > 0)).toBe(true);
    expect<bool>(any(x > 3)).toBe(false);
    expect<bool>(all(x > 0)).toBe(false);
    expect<bool>(all(x !== 0)).toBe(true);
  });

  test("NaN is neither ordered nor finite", () => {
    const x = pair(NaN, -Infinity);
    expectMask(x < 0 || x >= 0, false, true);
    expectMask(finite(x), false, false);
    expectMask(finite(pair(0, f64.MAX_VALUE)), true, true);
  });

  test("lesser and greater keep their first argument on a tie or a NaN", () => {
    expectLanes(lesser(pair(1, 5), pair(NaN, 2)), 1, 2);
    expectLanes(greater(pair(1, 5), pair(NaN, 7)), 1, 7);
    expectLanes(1 / lesser(pair(0.0, -0.0), pair(-0.0, 0.0)), Infinity, -Infinity);
    expect<f64>(lane(clamp(NaN, 0, 1), 0)).toBeNaN();
    expectLanes(clamp(pair(-3, 3), -1, 2), -1, 2);
  });

  test("roots, magnitudes and whole parts", () => {
    expectLanes(sqrt(abs(pair(-9, 0.25))), 3, 0.5);
    expectLanes(floor(pair(-0.5, 2.9)), -1, 2);
    expect<f64>(largestLane(laneIndex())).toBe(1);
    expect<f64>(largestLane(pair(4, -1))).toBe(4);
  });

  test("exponents and powers of two reach both ends of the range", () => {
    expectLanes(exponentOf(pair(-7.9, 0.125)), 2, -3);
    expectLanes(exponentOf(pair(f64.MIN_VALUE, Infinity)), -1023, 1024);
    expectLanes(powerOfTwo(pair(-1022, 1023)), f64.MIN_NORMAL_VALUE, 8.98846567431158e307);
  });
});

describe("memory", () => {
  test("lanes are neighbouring doubles, at any address", () => {
    const at = allocate(6);
    store(at, 1, pair(10, 20));
    write(at, 3, 30);
    expectLanes(load(at, 2), 20, 30);
    expectLanes(gather(at, pair(3, 1)), 30, 10);
    copy(at + 2, at + 1, 3);
    expectLanes(load(at, 3), 20, 30);
    clear(at + 2, 2);
    expectLanes(pair(read(at, 1), read(at, 3)), 10, 0);
    expect<f64>(read(at, 4)).toBe(30);
  });

  test("integers and bytes are packed from a double's address", () => {
    const at = allocate(2);
    writeInt(at, 2, -5);
    writeByte(at, 1, 200);
    expect<i32>(readInt(at + 1)).toBe(-5);
    expect<i32>(readByte(at, 1)).toBe(200);
    expect<i32>(readInt(at)).toBe(200 * 256);
  });
});
