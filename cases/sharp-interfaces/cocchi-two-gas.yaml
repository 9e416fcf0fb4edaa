name: cocchi-two-gas
about: A weak shock tube of two gases, at the printed time
source: Cocchi and Saurel 1997, J. Comput. Phys. 137, 265
# The grid and R are our choice. By this time the waves have crossed only a few cells: see cocchi-two-gas-long.
materials:
  helium: { type: ideal, gamma: 1.6667, R: 2077 }
  air: { type: ideal, gamma: 1.4, R: 287 }
grid: { cells: [200] }
initial:
  - { material: air, rho: 1.156, p: 1e5 }
  - { where: "x < 0.5", material: helium, rho: 0.192, p: 1.2e5 }
scheme: { method: front-tracking }
time: { end: 15e-6 }
