# Half of balsara-noh-2, with a wall in place of its mirror image. Set constants.lorentz for another speed.
name: relativistic-wall-shock
about: A cold stream at Lorentz factor 1000 is stopped by a wall
source: after Balsara 1994, J. Comput. Phys. 114, 284
model: srhd
constants: { lorentz: 1000 }
eos: { type: ideal, gamma: 4/3 }
grid: { cells: [400], lower: [0], upper: [1] }
initial:
  - { rho: 1 / lorentz, u: -sqrt(1 - 1 / lorentz^2), p: 2e-6 / 3 }
boundaries: { x: [wall, outflow] }
time: { end: 1.5 }
