/** The signals on which a run saves itself and stops, with their POSIX numbers. */
export const STOP_SIGNALS = { SIGINT: 2, SIGTERM: 15 } as const;

export type StopSignal = keyof typeof STOP_SIGNALS;

const NAMES = Object.keys(STOP_SIGNALS) as StopSignal[];

export function signalNumbered(number: number): StopSignal | undefined {
  return NAMES.find((name) => STOP_SIGNALS[name] === number);
}

/** Notes the first such signal. Later ones are ignored: npm and MPI launchers pass on one that the process has had. */
export class SignalWatch {
  /** Its number, or 0. */
  caught = 0;
  private readonly note = (name: StopSignal): void => void (this.caught ||= STOP_SIGNALS[name]);

  constructor() {
    for (const name of NAMES) process.on(name, this.note);
  }

  /** Lets signals end the process again. */
  release(): void {
    for (const name of NAMES) process.off(name, this.note);
  }
}
