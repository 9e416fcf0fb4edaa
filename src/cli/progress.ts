export interface ProgressBar {
  update(fraction: number, detail: string): void;
  /** Wipes the bar. */
  stop(): void;
}

const SILENT: ProgressBar = { update() {}, stop() {} };

function duration(seconds: number): string {
  const whole = Math.ceil(seconds);
  if (whole < 100) return `${whole} s`;
  const minutes = Math.round(whole / 60);
  return minutes < 100 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** A bar with the time left, on stderr if that is a terminal. */
export async function startProgressBar(label: string, wanted = true): Promise<ProgressBar> {
  if (!wanted || !process.stderr.isTTY) return SILENT;
  const { SingleBar } = (await import("cli-progress")).default;
  const bar = new SingleBar({
    format: "{bar} {percentage}%  {left}{detail}  {label}",
    barsize: 20,
    barCompleteChar: "█",
    barIncompleteChar: "░",
    clearOnComplete: true,
    // Cuts the line to the terminal's width, and so leaves no mode to restore if the run is killed.
    linewrap: true,
  });
  const started = performance.now();
  bar.start(1, 0, { label, detail: "", left: "" });
  return {
    update(fraction, detail) {
      const seconds = ((performance.now() - started) / 1000) * (1 / fraction - 1);
      bar.update(fraction, { detail, left: fraction > 0 ? `${duration(seconds)} left  ` : "" });
    },
    stop: () => bar.stop(),
  };
}
