// A formula as the kernel reads it. The host imports this file too.
//
// A program is an array of integers: the number of instructions, a spare one, then the instructions. Each of those is
// an operation's code, the stack row for its result and the rows of up to three arguments, and then a double.

/** In doubles, like the next two. */
export const FIRST_INSTRUCTION: i32 = 1;
export const INSTRUCTION_SIZE: i32 = 4;
/** Where an instruction keeps the value of a NUMBER. */
export const VALUE: i32 = 3;

// The integers of an instruction.
export const CODE: i32 = 0;
export const RESULT: i32 = 1;
export const ARGUMENTS: i32 = 2;

/** The most demanding argument is evaluated first, so a formula needs 3^k leaves to fill 2 k + 1 rows. */
export const STACK_ROWS: i32 = 24;

// Codes of operations without arguments. X, Y and Z are the rows of the block of points.
export const X: i32 = 0;
export const Y: i32 = 1;
export const Z: i32 = 2;
export const TIME: i32 = 3;
export const NUMBER: i32 = 4;

// One argument.
export const NEGATE: i32 = 5;
export const NOT: i32 = 6;
export const SQUARE: i32 = 7;
export const SQRT: i32 = 8;
export const CBRT: i32 = 9;
export const ABS: i32 = 10;
export const SIGN: i32 = 11;
export const FLOOR: i32 = 12;
export const CEIL: i32 = 13;
export const ROUND: i32 = 14;
export const EXP: i32 = 15;
export const EXPM1: i32 = 16;
export const LOG1P: i32 = 17;
export const LOG: i32 = 18;
export const LOG10: i32 = 19;
export const SIN: i32 = 20;
export const COS: i32 = 21;
export const TAN: i32 = 22;
export const ASIN: i32 = 23;
export const ACOS: i32 = 24;
export const ATAN: i32 = 25;
export const SINH: i32 = 26;
export const COSH: i32 = 27;
export const TANH: i32 = 28;
export const ASINH: i32 = 29;
export const ATANH: i32 = 30;
export const ERF: i32 = 31;
export const ERFC: i32 = 32;

// Two arguments.
export const ADD: i32 = 33;
export const SUBTRACT: i32 = 34;
export const MULTIPLY: i32 = 35;
export const DIVIDE: i32 = 36;
export const MODULO: i32 = 37;
export const POWER: i32 = 38;
export const LESS: i32 = 39;
export const AT_MOST: i32 = 40;
export const GREATER: i32 = 41;
export const AT_LEAST: i32 = 42;
export const EQUAL: i32 = 43;
export const UNEQUAL: i32 = 44;
export const AND: i32 = 45;
export const OR: i32 = 46;
export const MIN: i32 = 47;
export const MAX: i32 = 48;
export const HYPOT: i32 = 49;
export const ATAN2: i32 = 50;

// Three arguments.
export const CHOOSE: i32 = 51;

/** A sampled field at the point. The instruction's VALUE is the address of its record. */
export const SAMPLE: i32 = 52;

// The integers of that record: the address of the values, the number of axes, and then an entry for each axis.
export const SAMPLE_VALUES: i32 = 0;
export const SAMPLE_AXES: i32 = 1;
export const FIRST_AXIS: i32 = 2;
export const AXIS_POSITIONS: i32 = 0;
export const AXIS_COUNT: i32 = 1;
export const AXIS_STEPWISE: i32 = 2;
export const AXIS_SIZE: i32 = 3;
