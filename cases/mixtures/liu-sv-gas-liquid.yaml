name: liu-sv-gas-liquid
about: Water at 10 kbar drives a shock into dense air
source: Liu, Xu and Chen, High-order spectral volume scheme for multi-component flows using non-oscillatory kinetic flux, example 5
# The open ends are ours.
materials:
  water: { type: stiffened, gamma: 4.4, pInf: 6e8 }
  air: { type: ideal, gamma: 1.4 }
grid: { cells: [1000], lower: [-0.2], upper: [1] }
initial:
  - { material: air, rho: 50, p: 1e5 }
  - { where: "x < 0.5", material: water, rho: 1000, p: 1e9 }
time: { end: 2e-4 }
