/** Halves a bracket `steps` times. `isPast` is false at its `near` end and true at its `far` one. */
export function bisect(
  isPast: (at: number) => boolean,
  near: number,
  far: number,
  steps: number,
): { near: number; far: number } {
  for (let n = 0; n < steps; n++) {
    const middle = (near + far) / 2;
    if (isPast(middle)) far = middle;
    else near = middle;
  }
  return { near, far };
}
