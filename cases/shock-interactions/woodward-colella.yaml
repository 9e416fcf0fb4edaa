name: woodward-colella
about: Two blast waves collide between walls
source: Woodward and Colella 1984, J. Comput. Phys. 54, 115
eos: { type: ideal, gamma: 1.4 }
grid: { cells: [1200], lower: [0], upper: [1] }
initial:
  - { rho: 1, p: 0.01 }
  - { where: "x < 0.1", rho: 1, p: 1000 }
  - { where: "x > 0.9", rho: 1, p: 100 }
boundaries: wall
time: { end: 0.038 }
