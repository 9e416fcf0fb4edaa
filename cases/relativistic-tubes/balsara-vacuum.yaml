# The data are ours.
name: balsara-vacuum
about: Relativistic streams part and leave a vacuum
source: after Balsara 1994, J. Comput. Phys. 114, 284
model: srhd
eos: { type: ideal, gamma: 5/3 }
grid: { cells: [400], lower: [0], upper: [1] }
initial:
  - { rho: 1, u: 0.8, p: 0.02 }
  - { where: "x < 0.5", rho: 1, u: -0.8, v: 0.3, p: 0.01 }
time: { end: 0.4 }
