name: cocchi-circular-explosion
about: A cylinder of gas at 10000 atmospheres and 3000 K expands under water
source: Cocchi and Saurel 1997, J. Comput. Phys. 137, 265
# The grid is our choice. The gas density follows from R = 287.
materials:
  gas: { type: ideal, gamma: 1.4 }
  water: { type: stiffened, gamma: 5.5, pInf: 4.921154e8 }
grid: { cells: [200, 200] }
initial:
  - { material: water, rho: 998, p: 101325 }
  - { where: "(x - 0.5)^2 + (y - 0.5)^2 < 0.27^2", material: gas, rho: 1176.8293, p: 1013250000 }
scheme: { method: front-tracking }
time: { end: 120e-6 }
output: { every: 60e-6 }
