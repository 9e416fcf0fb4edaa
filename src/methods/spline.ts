/** The slope at `x[0]` of the polynomial through the given points. */
export function endSlope(x: number[], y: number[]): number {
  return x.slice(1).reduce((sum, xk, n) => {
    const weight = x.slice(1).reduce((product, xj) => (xj === xk ? product : (product * (x[0] - xj)) / (xk - xj)), 1);
    return sum + (weight * (y[n + 1] - y[0])) / (xk - x[0]);
  }, 0);
}

/** The cubic spline through points of rising `x`. Its end slopes are those of the cubics through the last four. */
export function cubicSpline(x: number[], y: number[]): (at: number) => number {
  const last = x.length - 1;
  const slopes = [endSlope(x.slice(0, 4), y.slice(0, 4))];
  const upper = [0];
  for (let k = 1; k < last; k++) {
    const [before, after] = [x[k] - x[k - 1], x[k + 1] - x[k]];
    const pivot = 2 * (before + after) - after * upper[k - 1];
    const right = 3 * ((after * (y[k] - y[k - 1])) / before + (before * (y[k + 1] - y[k])) / after);
    upper[k] = before / pivot;
    slopes[k] = (right - after * slopes[k - 1]) / pivot;
  }
  slopes[last] = endSlope(x.slice(-4).reverse(), y.slice(-4).reverse());
  for (let k = last - 1; k > 0; k--) slopes[k] -= upper[k] * slopes[k + 1];

  return (at) => {
    const k = Math.max(
      0,
      Math.min(
        last - 1,
        x.findLastIndex((node) => node <= at),
      ),
    );
    const width = x[k + 1] - x[k];
    const t = (at - x[k]) / width;
    const rise = y[k + 1] - y[k];
    return y[k] + t * rise + t * (1 - t) * ((1 - t) * (width * slopes[k] - rise) - t * (width * slopes[k + 1] - rise));
  };
}
