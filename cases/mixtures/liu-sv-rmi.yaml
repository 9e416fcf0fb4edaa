name: liu-sv-rmi
about: A shock leaves a heavy, stiffened gas through a rippled interface (Richtmyer-Meshkov instability)
source: Liu, Xu and Chen, High-order spectral volume scheme for multi-component flows using non-oscillatory kinetic flux, example 6
materials:
  air: { type: ideal, gamma: 1.4 }
  heavy: { type: stiffened, gamma: 4, pInf: 1 }
grid: { cells: [320, 80], lower: [-2, -0.5], upper: [2, 0.5] }
initial:
  - { material: heavy, rho: 5, p: 1 }
  - { where: "x < 1.2 + 0.1 * cos(2 * pi * y)", material: air, rho: 1, p: 1 }
  - { where: "x > 1.325", material: heavy, rho: 7.093, u: -0.7288, p: 10 }
boundaries: { x: outflow, y: periodic }
time: { end: 2 }
