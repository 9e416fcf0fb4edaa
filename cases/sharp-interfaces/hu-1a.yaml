name: hu-1a
about: A shock tube of air against helium
source: Hu and Khoo 2004, J. Comput. Phys. 198, 35, case I-A
materials:
  left: { type: ideal, gamma: 1.4 }
  right: { type: ideal, gamma: 1.667 }
grid: { cells: [200], lower: [0], upper: [1] }
initial:
  - { material: right, rho: 0.125, p: 0.1 }
  - { where: "x < 0.5", material: left, rho: 1, p: 1 }
scheme: { method: ghost-fluid }
time: { end: 0.15 }
