name: blast-3d
about: A spherical blast on a Cartesian grid, which should stay round
source: Zachary, Malagoli and Colella 1994, SIAM J. Sci. Comput. 15, 263, in the form of the Athena test suite, without a field
eos: { type: ideal, gamma: 5/3 }
grid: { cells: [80, 80, 80], lower: [-0.5, -0.5, -0.5], upper: [0.5, 0.5, 0.5] }
initial:
  - { rho: 1, p: 0.1 }
  - { where: "r < 0.1", rho: 1, p: 10 }
boundaries: periodic
time: { end: 0.25 }
