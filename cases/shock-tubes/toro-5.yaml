name: toro-5
about: The shocks of toro-3 and toro-4 collide
source: Toro, Riemann Solvers and Numerical Methods for Fluid Dynamics, chapter 4, test 5
eos: { type: ideal, gamma: 1.4 }
grid: { cells: [400], lower: [0], upper: [1] }
initial:
  - { rho: 5.99242, u: -6.19633, p: 46.095 }
  - { where: "x < 0.5", rho: 5.99924, u: 19.5975, p: 460.894 }
time: { end: 0.035 }
