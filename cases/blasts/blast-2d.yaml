name: blast-2d
about: A round blast in a periodic box, whose shocks cross and stir the hot bubble
source: Zachary, Malagoli and Colella 1994, SIAM J. Sci. Comput. 15, 263, in the form of the Athena test suite, without a field
eos: { type: ideal, gamma: 5/3 }
grid: { cells: [256, 384], lower: [-0.5, -0.75], upper: [0.5, 0.75] }
initial:
  - { rho: 1, p: 0.1 }
  - { where: "r < 0.1", rho: 1, p: 10 }
boundaries: periodic
time: { end: 0.5 }
output: { every: 0.1 }
