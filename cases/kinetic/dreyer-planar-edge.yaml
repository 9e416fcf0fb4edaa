name: dreyer-planar-edge
about: One edge of dreyer-square as a shock tube, which has an exact solution
source: Dreyer, Kunik, Sabelfeld, Simonov and Wilmanski 1998, Iterative procedure for multidimensional Euler equations
# This case is ours.
eos: { type: ideal, gamma: 5/3, R: 1 }
grid: { cells: [400] }
initial:
  - { rho: 1, p: 1 }
  - { where: "x < 0.5", rho: 4, p: 4 }
scheme: { method: kinetic }
time: { end: 0.2, step: 1/1200 }
