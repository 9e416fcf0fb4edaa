name: cocchi-bubble-advection
about: A square bubble of air is carried obliquely by water
source: Cocchi and Saurel 1997, J. Comput. Phys. 137, 265
# The bubble's place and density, and the velocity, are our choice.
materials:
  gas: { type: ideal, gamma: 1.4 }
  water: { type: stiffened, gamma: 5.5, pInf: 4.921154e8 }
grid: { cells: [50, 50] }
initial:
  - { material: water, rho: 998, u: 750, v: 750, p: 101325 }
  - { where: "max(abs(x - 0.2), abs(y - 0.2)) < 0.1", material: gas, rho: 1.177, u: 750, v: 750, p: 101325 }
scheme: { method: front-tracking }
time: { end: 720e-6 }
output: { every: 360e-6 }
