name: dreyer-square
about: A square of dense monatomic gas expands
source: Dreyer, Kunik, Sabelfeld, Simonov and Wilmanski 1998, Iterative procedure for multidimensional Euler equations
eos: { type: ideal, gamma: 5/3, R: 1 }
# The cell centres are the paper's nodes, 0.01 apart from 0 to 1. Those on the edge of [0.4, 0.6]^2 are dense.
grid: { cells: [101, 101], lower: [-0.005, -0.005], upper: [1.005, 1.005] }
initial:
  - { rho: 1, T: 1 }
  - { where: "max(abs(x - 0.5), abs(y - 0.5)) < 0.105", rho: 4, T: 1 }
boundaries: { rho: 1, T: 1 }
scheme: { method: kinetic }
# The step is part of the kinetic model. It is too long for finite volumes, which need time.step=null.
time: { end: 0.1, step: 1/300 }
