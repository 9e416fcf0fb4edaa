name: dreyer-two-discs
about: Two discs of dense monatomic gas expand into each other
source: Dreyer, Kunik, Sabelfeld, Simonov and Wilmanski 1998, Iterative procedure for multidimensional Euler equations
eos: { type: ideal, gamma: 5/3, R: 1 }
# The paper gives neither grid nor step: these are those of dreyer-square.
grid: { cells: [101, 101], lower: [-0.005, -0.005], upper: [1.005, 1.005] }
initial:
  - { rho: 1, T: 1 }
  - { where: "(x - 0.4)^2 + (y - 0.4)^2 <= 0.015", rho: 4, T: 1 }
  - { where: "(x - 0.6)^2 + (y - 0.6)^2 <= 0.015", rho: 4, T: 1 }
boundaries: { rho: 1, T: 1 }
scheme: { method: kinetic }
# The step is part of the kinetic model. It is too long for finite volumes, which need time.step=null.
time: { end: 0.15, step: 1/300 }
