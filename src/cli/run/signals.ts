/** The signals on which a run saves itself and stops, with their POSIX numbers. */
export const STOP_SIGNALS = { SIGINT: 2, SIGTERM: 15 } as const;

export type StopSignal = keyof typeof STOP_SIGNALS;

const NAMES = Object.keys(STOP_SIGNALS) as StopSignal[];

export function signalNumbered(number: number): StopSignal | undefined {
  return NAMES.find((name) => STOP_SIGNALS[name] === number);
}

/**
 * Returns a function that gives the number of the first such signal so far, or 0. Later ones are ignored until the
 * process ends: npm and MPI launchers pass on a signal that the process has had already.
 */
export function catchStopSignals(): () => number {
  let caught = 0;
  for (const name of NAMES) process.on(name, () => (caught ||= STOP_SIGNALS[name]));
  return () => caught;
}
