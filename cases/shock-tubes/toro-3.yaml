name: toro-3
about: A pressure ratio of 100000 drives a strong shock to the right
source: Toro, Riemann Solvers and Numerical Methods for Fluid Dynamics, chapter 4, test 3
eos: { type: ideal, gamma: 1.4 }
grid: { cells: [400], lower: [0], upper: [1] }
initial:
  - { rho: 1, u: 0, p: 0.01 }
  - { where: "x < 0.5", rho: 1, u: 0, p: 1000 }
time: { end: 0.012 }
