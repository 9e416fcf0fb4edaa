name: cocchi-square-explosion
about: A square of gas at 100000 atmospheres and 3000 K expands under water
source: Cocchi and Saurel 1997, J. Comput. Phys. 137, 265
# The square's size and the grid are our choice. The gas density follows from R = 287.
materials:
  gas: { type: ideal, gamma: 1.4 }
  water: { type: stiffened, gamma: 5.5, pInf: 4.921154e8 }
grid: { cells: [200, 200] }
initial:
  - { material: water, rho: 998, p: 101325 }
  - { where: "max(abs(x - 0.5), abs(y - 0.5)) < 0.075", material: gas, rho: 11768.2927, p: 10132500000 }
scheme: { method: front-tracking }
time: { end: 90e-6 }
output: { every: 45e-6 }
