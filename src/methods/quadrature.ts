/** The Legendre polynomial of a degree at x, and that of the degree below (Bonnet's recurrence). */
export function legendre(degree: number, x: number): [number, number] {
  let [value, below] = [1, 0];
  for (let n = 1; n <= degree; n++) [value, below] = [((2 * n - 1) * x * value - (n - 1) * below) / n, value];
  return [value, below];
}

/** The Gauss-Legendre rule on [-1/2, 1/2]: ascending points, symmetric to the bit, with weights that sum to 1. */
export function gaussLegendre(count: number): { points: number[]; weights: number[] } {
  const points = new Array<number>(count);
  const weights = new Array<number>(count);
  for (let k = 0; 2 * k < count; k++) {
    let x = 2 * k + 1 === count ? 0 : Math.cos((Math.PI * (k + 0.75)) / (count + 0.5));
    let slope = 1;
    // Newton's method doubles the digits of a start that already has two.
    for (let iteration = 0; iteration < 8; iteration++) {
      const [value, below] = legendre(count, x);
      slope = (count * (below - x * value)) / (1 - x * x);
      x -= value / slope;
    }
    points[k] = -x / 2;
    points[count - 1 - k] = x / 2;
    weights[k] = weights[count - 1 - k] = 1 / ((1 - x * x) * slope * slope);
  }
  return { points, weights };
}
