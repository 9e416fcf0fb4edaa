import { conformKeys } from "./conform";
import { InputError, short } from "./errors";
import { LIMITS } from "./limits";
import { outputKeys, timeKeys } from "./sections";
import type { Case } from "./types";
import type { Constants } from "./values";

/** Its measurements are yet to be read. */
export type GivenOutput = Omit<Case["output"], "measured"> & { measured?: unknown[] };

export function resolveTime(input: unknown, constants?: Constants): Case["time"] {
  const time = conformKeys(timeKeys(), input, ["time"], constants);
  const { start, end, step } = time;
  if (!(end > start && Number.isFinite(end - start))) {
    throw new InputError(`end is ${end}, but must be a finite time after start, which is ${start}`, ["time", "end"]);
  }
  if (step !== undefined && step < Number.EPSILON * Math.max(Math.abs(start), Math.abs(end))) {
    throw new InputError(`step is ${step}, which is too small to advance the time`, ["time", "step"]);
  }
  return time;
}

export function resolveOutput(input: unknown, { start, end }: Case["time"], constants?: Constants): GivenOutput {
  const output = conformKeys(outputKeys(), input, ["output"], constants);
  const { every, times } = output;
  times?.forEach((time, index) => {
    if (time >= start && time <= end) return;
    const message = `the output time ${time} lies outside the run, which goes from ${start} to ${end}`;
    throw new InputError(message, ["output", "times", index]);
  });
  if (every !== undefined && Math.round((end - start) / every) > LIMITS.snapshots) {
    throw new InputError(
      `every is ${every}, which makes ${short(Math.round((end - start) / every))} snapshots; ` +
        `the limit is ${LIMITS.snapshots}, so give at least ${short((end - start) / LIMITS.snapshots)}`,
      ["output", "every"],
    );
  }
  if (times) output.times = [...new Set(times)].sort((a, b) => a - b);
  return output;
}
