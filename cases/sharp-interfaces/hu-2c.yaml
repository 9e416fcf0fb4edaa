name: hu-2c
about: A strong shock strikes a very heavy, stiff gas
source: Hu and Khoo 2004, J. Comput. Phys. 198, 35, case II-C
materials:
  left: { type: ideal, gamma: 1.667 }
  right: { type: ideal, gamma: 3 }
grid: { cells: [200], lower: [0], upper: [1] }
initial:
  - { material: right, rho: 100, p: 1 }
  - { where: "x < 0.6", material: left, rho: 0.384, u: 27.077, p: 100 }
scheme: { method: ghost-fluid }
time: { end: 0.03 }
