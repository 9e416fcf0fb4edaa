name: shieh-single-gas
about: A shock in pure air, where species-energy gives the absent helium a pressure
source: Shieh and Li 2009, J. Comput. Appl. Math.
# The grid and the end time are ours. The paper's table exchanges u and p on the right.
materials:
  air: { type: ideal, gamma: 1.4, R: "8314.46 / 28.97" }
  helium: { type: ideal, gamma: 1.667, R: "8314.46 / 4" }
grid: { cells: [100] }
initial:
  - { material: air, rho: 0.8, p: 0.2 }
  - { where: "x < 0.5", material: air, rho: 1, p: 1 }
time: { end: 0.33 }
