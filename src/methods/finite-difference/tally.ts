import { upwindings } from "./scheme";
import type { StageResult } from "./sweeper";

/** Counts of faces over the stages of one step, or of a run. */
export class Tally {
  /** Faces that fell back; all faces and those that took WENO; and those two for the last step alone. */
  readonly counts = new Float64Array(5);

  addStage({ fallbackFaces, faces, wenoFaces }: StageResult): void {
    [fallbackFaces, faces, wenoFaces].forEach((count, n) => (this.counts[n] += count));
  }

  addStep({ counts }: Tally): void {
    for (let n = 0; n < 3; n++) this.counts[n] += counts[n];
    this.counts.set(counts.subarray(1, 3), 3);
  }

  diagnostics(reconstruction: string): Record<string, number> {
    const [fallbackFaces, faces, wenoFaces, lastFaces, lastWenoFaces] = this.counts;
    const shares = { wenoShare: wenoFaces / (faces || 1), wenoShareOfStep: lastWenoFaces / (lastFaces || 1) };
    return { ...(upwindings[reconstruction].hybrid && shares), fallbackFaces };
  }
}
