import { InputError } from "../../src/case/errors";

export const tube = {
  eos: { type: "ideal", gamma: 1.4 },
  grid: { cells: [40] },
  initial: [
    { rho: 0.125, p: 0.1 },
    { where: "x < 0.5", rho: 1, p: 1 },
  ],
  time: { end: 0.2 },
};

/** The InputError that `read` must throw. */
export function refusal(read) {
  try {
    read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error("the input was accepted");
}
