name: hu-1b
about: A two-gas shock tube with a pressure ratio of 2500
source: Hu and Khoo 2004, J. Comput. Phys. 198, 35, case I-B
materials:
  left: { type: ideal, gamma: 1.4 }
  right: { type: ideal, gamma: 1.667 }
grid: { cells: [200], lower: [0], upper: [1] }
initial:
  - { material: right, rho: 1, p: 0.2 }
  - { where: "x < 0.5", material: left, rho: 1, p: 500 }
scheme: { method: ghost-fluid }
time: { end: 0.015 }
