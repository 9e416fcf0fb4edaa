/** Keys and list indices that lead to a value of a case. */
export type KeyPath = (string | number)[];

/** Input that is refused before anything runs. The message says what would work. */
export class InputError extends Error {
  override readonly name = "InputError";
  /** Set by whoever knows the text that the case came from. */
  file?: string;
  line?: number;

  constructor(
    message: string,
    readonly path: KeyPath = [],
  ) {
    super(message);
  }
}

export interface FlowFailure {
  /** What is wrong, such as "the pressure is -0.3". */
  problem: string;
  variable: string;
  cell: number[];
  position: number[];
  time: number;
  /** What to try instead. */
  advice: string;
}

/** A run that went wrong. The simulation keeps its last good state. */
export class FlowError extends Error implements FlowFailure {
  override readonly name = "FlowError";
  declare readonly problem: string;
  declare readonly variable: string;
  declare readonly cell: number[];
  declare readonly position: number[];
  declare readonly time: number;
  declare readonly advice: string;

  constructor(failure: FlowFailure) {
    const { problem, cell, position, time, advice } = failure;
    super(`${problem} in cell (${cell.join(", ")}) at ${describePosition(position)}, t = ${short(time)}. ${advice}`);
    Object.assign(this, failure);
  }
}

/** Six significant digits, for messages. */
export function short(value: number): string {
  return String(Number(value.toPrecision(6)));
}

export function describePosition(position: number[]): string {
  return position.map((value, axis) => `${"xyz"[axis]} = ${short(value)}`).join(", ");
}
