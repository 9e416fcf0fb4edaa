// Quadrature rules over molecular velocities (Dreyer et al. 1998, sections 2 and 3).

/** Points z, with weights for integrating against the standard normal density. */
export type Rule = { z: number[]; weight: number }[];

function squaredLength(z: number[]): number {
  return z.reduce((sum, component) => sum + component * component, 0);
}

function product(line: Rule, dimensions: number): Rule {
  if (dimensions === 1) return line;
  return product(line, dimensions - 1).flatMap((rest) =>
    line.map(({ z, weight }) => ({ z: [...z, ...rest.z], weight: weight * rest.weight })),
  );
}

/** Exact to degree 7: the 12 points of Stroud and Secrest (3.5) in 2D, and otherwise 4 Gauss-Hermite points per axis. */
export function gaussRule(dimensions: number): Rule {
  const [root5, root6] = [Math.sqrt(5), Math.sqrt(6)];
  const pair = (z: number, weight: number): Rule => [-z, z].map((at) => ({ z: [at], weight }));
  if (dimensions !== 2) {
    const line = [-root6, root6].flatMap((root) => pair(Math.sqrt(3 + root), (3 - root) / 12));
    return product(line, dimensions);
  }
  const onAxes = [-root6, root6].flatMap((nu) =>
    [0, 1].map((axis) => ({ z: axis ? [0, nu] : [nu, 0], weight: 1 / 36 })),
  );
  const onDiagonals = [-root5, root5].flatMap((root) =>
    product(pair(Math.sqrt(9 + 3 * root) / 2, 1), 2).map(({ z }) => ({ z, weight: (5 - 2 * root) / 45 })),
  );
  return [...onAxes, ...onDiagonals];
}

/** Moves the normal density's exponential out of the weights: the kernel evaluates a whole Maxwellian at each point. */
export function unweighted(rule: Rule): Rule {
  return rule.map(({ z, weight }) => ({ z, weight: weight * Math.exp(squaredLength(z) / 2) }));
}

/**
 * The trapezoidal rule on [-1, 1] along each axis, already `unweighted`. Unlike the paper we leave out the box's far
 * corners, where every Maxwellian is below exp(-4) of the bound (2.2).
 */
export function trapezoidalRule(dimensions: number, intervals: number, cutoff: number): Rule {
  const line = Array.from({ length: intervals + 1 }, (_, n) => ({
    z: [(2 * n - intervals) / intervals],
    weight: (n % intervals === 0 ? 1 : 2) / (intervals * Math.sqrt(2 * Math.PI)),
  }));
  return product(line, dimensions).filter(({ z }) => squaredLength(z) <= 1 + 4 / cutoff ** 2);
}
