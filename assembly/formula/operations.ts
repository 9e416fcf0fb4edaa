// What the operations of src/case/formula-operations.ts do to lanes.
import {
  abs,
  acos,
  asin,
  asinh,
  atan,
  atan2,
  atanh,
  cbrt,
  cos,
  cosh,
  erf,
  erfc,
  exp,
  expm1,
  floor,
  greater,
  lesser,
  log,
  log1p,
  Mask,
  pow,
  Real,
  sin,
  sinh,
  sqrt,
  square,
  tan,
  tanh,
} from "../lanes";
import * as op from "./program";

const LOG10_E: f64 = 0.4342944819032518;

function truth(mask: Mask): Real {
  return mask ? 1 : 0;
}

function sign(a: Real): Real {
  return a > 0 ? 1 : a < 0 ? -1 : a;
}

function round(a: Real): Real {
  const below = floor(abs(a));
  return sign(a) * (abs(a) - below >= 0.5 ? below + 1 : below);
}

/** Scaled by the longer side, so that no square leaves the double range. */
function hypot(a: Real, b: Real): Real {
  const longer = greater(abs(a), abs(b));
  const length = longer * sqrt(square(a / longer) + square(b / longer));
  return abs(a) === Infinity || abs(b) === Infinity ? Infinity : longer === 0 ? abs(b) : length;
}

export function applyUnary(code: i32, a: Real): Real {
  switch (code) {
    case op.NEGATE:
      return -a;
    case op.NOT:
      return truth(a === 0);
    case op.SQUARE:
      return a * a;
    case op.SQRT:
      return sqrt(a);
    case op.CBRT:
      return cbrt(a);
    case op.ABS:
      return abs(a);
    case op.SIGN:
      return sign(a);
    case op.FLOOR:
      return floor(a);
    case op.CEIL:
      return -floor(-a);
    case op.ROUND:
      return round(a);
    case op.LOG10:
      return log(a) * LOG10_E;
    case op.EXP:
      return exp(a);
    case op.EXPM1:
      return expm1(a);
    case op.LOG1P:
      return log1p(a);
    case op.LOG:
      return log(a);
    case op.SIN:
      return sin(a);
    case op.COS:
      return cos(a);
    case op.TAN:
      return tan(a);
    case op.ASIN:
      return asin(a);
    case op.ACOS:
      return acos(a);
    case op.ATAN:
      return atan(a);
    case op.SINH:
      return sinh(a);
    case op.COSH:
      return cosh(a);
    case op.TANH:
      return tanh(a);
    case op.ASINH:
      return asinh(a);
    case op.ATANH:
      return atanh(a);
    case op.ERF:
      return erf(a);
    case op.ERFC:
      return erfc(a);
  }
  return NaN;
}

export function applyBinary(code: i32, a: Real, b: Real): Real {
  switch (code) {
    case op.ADD:
      return a + b;
    case op.SUBTRACT:
      return a - b;
    case op.MULTIPLY:
      return a * b;
    case op.DIVIDE:
      return a / b;
    case op.MODULO:
      return a - b * floor(a / b);
    case op.POWER:
      return pow(a, b);
    case op.LESS:
      return truth(a < b);
    case op.AT_MOST:
      return truth(a <= b);
    case op.GREATER:
      return truth(a > b);
    case op.AT_LEAST:
      return truth(a >= b);
    case op.EQUAL:
      return truth(a === b);
    case op.UNEQUAL:
      return truth(a !== b);
    case op.AND:
      return truth(a !== 0 && b !== 0);
    case op.OR:
      return truth(a !== 0 || b !== 0);
    case op.MIN:
      return b !== b ? b : lesser(a, b);
    case op.MAX:
      return b !== b ? b : greater(a, b);
    case op.HYPOT:
      return hypot(a, b);
    case op.ATAN2:
      return atan2(a, b);
  }
  return NaN;
}
