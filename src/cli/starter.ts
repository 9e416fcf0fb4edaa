/** What `hugoniot init` writes. */
export const STARTER = `# A Hugoniot case. "hugoniot run <this file>" runs it, and "hugoniot list" shows every name that it may use.
about: A shock tube
model: euler

# For a liquid: { type: stiffened, gamma: 4.4, pInf: 6e8 }
eos: { type: ideal, gamma: 1.4 }

# One entry per axis. In 2D: { cells: [200, 100], lower: [0, 0], upper: [1, 0.5] }
grid: { cells: [400], lower: [0], upper: [1] }

# Later regions paint over earlier ones. A value is a number, or a formula in x, y and z such as "1 + 0.2 * sin(x)".
# The velocities u, v and w are 0 unless given. Any consistent units will do.
initial:
  - { rho: 0.125, u: 0, p: 0.1 }
  - { where: "x < 0.5", rho: 1, u: 0, p: 1 }

# outflow, wall, periodic or a state; [lower, upper] gives the two sides of an axis their own.
boundaries: { x: outflow }

# Whatever is left out gets a robust default.
# scheme: { method: finite-volume, flux: hllc, reconstruction: mc, cfl: 0.8 }

time: { end: 0.2 }

# Snapshots are also taken at the start and the end.
output: { every: 0.05 }
`;
