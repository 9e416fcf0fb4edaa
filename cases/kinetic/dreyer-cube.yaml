name: dreyer-cube
about: A cube of dense monatomic gas expands
source: Dreyer, Kunik, Sabelfeld, Simonov and Wilmanski 1998, Iterative procedure for multidimensional Euler equations
eos: { type: ideal, gamma: 5/3, R: 1 }
# The paper only mentions this run. We extend dreyer-square, with nodes 0.02 apart.
grid: { cells: [51, 51, 51], lower: [-0.01, -0.01, -0.01], upper: [1.01, 1.01, 1.01] }
initial:
  - { rho: 1, T: 1 }
  - { where: "max(abs(x - 0.5), abs(y - 0.5), abs(z - 0.5)) < 0.11", rho: 4, T: 1 }
boundaries: { rho: 1, T: 1 }
scheme: { method: kinetic }
time: { end: 0.1 }
