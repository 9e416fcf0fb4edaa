name: hu-2a
about: A strong shock strikes a very light gas
source: Hu and Khoo 2004, J. Comput. Phys. 198, 35, case II-A
materials:
  left: { type: ideal, gamma: 1.667 }
  right: { type: ideal, gamma: 1.4 }
grid: { cells: [200], lower: [0], upper: [1] }
initial:
  - { material: right, rho: 0.01, p: 1 }
  - { where: "x < 0.2", material: left, rho: 3.984, u: 27.355, p: 1000 }
scheme: { method: ghost-fluid }
time: { end: 0.01 }
