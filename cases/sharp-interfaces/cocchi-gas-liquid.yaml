name: cocchi-gas-liquid
about: Gas at 9000 atmospheres drives a shock into water
source: Cocchi and Saurel 1997, J. Comput. Phys. 137, 265
# We take the states of the paper's table I; grid and time are our choice.
materials:
  gas: { type: ideal, gamma: 1.4 }
  water: { type: stiffened, gamma: 5.5, pInf: 4.921154e8 }
grid: { cells: [200] }
initial:
  - { material: water, rho: 1007, p: 101325 }
  - { where: "x < 0.5", material: gas, rho: 1270.9756, p: 911925000 }
scheme: { method: front-tracking }
time: { end: 150e-6 }
