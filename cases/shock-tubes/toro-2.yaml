name: toro-2
about: Two strong rarefactions that leave a near vacuum between them
source: Toro, Riemann Solvers and Numerical Methods for Fluid Dynamics, chapter 4, test 2
eos: { type: ideal, gamma: 1.4 }
grid: { cells: [400], lower: [0], upper: [1] }
initial:
  - { rho: 1, u: 2, p: 0.4 }
  - { where: "x < 0.5", rho: 1, u: -2, p: 0.4 }
time: { end: 0.15 }
