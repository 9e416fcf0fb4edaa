name: tait-water-tube
about: A shock tube in barotropic water, at 1 GPa against one atmosphere
source: water as in Hu and Khoo 2004, J. Comput. Phys. 198, 35
# SI units. The problem is our own.
eos: { type: tait, gamma: 7.15, A: 1e5, B: 3.31e8, rho0: 1000 }
grid: { cells: [400], lower: [0], upper: [1] }
initial:
  - { rho: 1000, u: 0 }
  - { where: "x < 0.5", rho: 1215, u: 0 }
time: { end: 0.00015 }
