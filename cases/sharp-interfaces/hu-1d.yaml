name: hu-1d
about: A pressure ratio of 2500 against a stiffer gas 30 times as dense
source: Hu and Khoo 2004, J. Comput. Phys. 198, 35, case I-D
materials:
  left: { type: ideal, gamma: 1.4 }
  right: { type: ideal, gamma: 2 }
grid: { cells: [200], lower: [0], upper: [1] }
initial:
  - { material: right, rho: 30, p: 0.2 }
  - { where: "x < 0.75", material: left, rho: 1, p: 500 }
scheme: { method: ghost-fluid }
time: { end: 0.02 }
