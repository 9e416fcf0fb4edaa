name: toro-1
about: Sod's tube, run until the shock nears the end
source: Toro, Riemann Solvers and Numerical Methods for Fluid Dynamics, chapter 4, test 1
eos: { type: ideal, gamma: 1.4 }
grid: { cells: [400], lower: [0], upper: [1] }
initial:
  - { rho: 0.125, u: 0, p: 0.1 }
  - { where: "x < 0.5", rho: 1, u: 0, p: 1 }
time: { end: 0.25 }
