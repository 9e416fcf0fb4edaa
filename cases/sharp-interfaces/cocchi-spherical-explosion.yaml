name: cocchi-spherical-explosion
about: A sphere of gas at 9000 atmospheres and 2500 K expands under water
source: Cocchi and Saurel 1997, J. Comput. Phys. 137, 265
# The gas density follows from R = 287. The paper stops at 4.55 us; we go on for ten times as long.
materials:
  gas: { type: ideal, gamma: 1.4 }
  water: { type: stiffened, gamma: 5.5, pInf: 4.921154e8 }
grid: { cells: [300], upper: [0.3048], geometry: spherical }
initial:
  - { material: water, rho: 1007, p: 101325 }
  - { where: "r < 0.1016", material: gas, rho: 1270.9756, p: 911925000 }
scheme: { method: front-tracking }
time: { end: 45.5e-6 }
output: { times: [4.55e-6] }
