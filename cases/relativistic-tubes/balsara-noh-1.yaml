# The paper solves only the Riemann problem: the grid and the time are ours.
name: balsara-noh-1
about: Two cold streams collide at Lorentz factor 2.24
source: Balsara 1994, J. Comput. Phys. 114, 284, Table IV
model: srhd
constants: { lorentz: 2.24 }
eos: { type: ideal, gamma: 5/3 }
grid: { cells: [400], lower: [0], upper: [1] }
initial:
  - { rho: 1 / lorentz, u: -sqrt(1 - 1 / lorentz^2), p: 2e-6 / 3 }
  - { where: "x < 0.5", rho: 1 / lorentz, u: sqrt(1 - 1 / lorentz^2), p: 2e-6 / 3 }
time: { end: 0.8 }
