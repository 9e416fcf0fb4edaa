name: hu-2d
about: Woodward and Colella's two blast waves, with both contacts kept sharp
source: Hu and Khoo 2004, J. Comput. Phys. 198, 35, case II-D
# The end is the usual one for this problem.
materials:
  outer: { type: ideal, gamma: 1.4 }
  inner: { type: ideal, gamma: 1.4 }
grid: { cells: [400], lower: [0], upper: [1] }
initial:
  - { material: inner, rho: 1, p: 0.01 }
  - { where: "x < 0.1", material: outer, rho: 1, p: 1000 }
  - { where: "x > 0.9", material: outer, rho: 1, p: 100 }
boundaries: wall
scheme: { method: ghost-fluid }
time: { end: 0.038 }
