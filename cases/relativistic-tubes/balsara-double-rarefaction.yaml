# The data are ours.
name: balsara-double-rarefaction
about: Two relativistic fans, for which the paper's first iterate is negative
source: after Balsara 1994, J. Comput. Phys. 114, 284
model: srhd
eos: { type: ideal, gamma: 5/3 }
grid: { cells: [400], lower: [0], upper: [1] }
initial:
  - { rho: 10, u: 0.5, p: 20 }
  - { where: "x < 0.5", rho: 1, u: -0.6, p: 10 }
time: { end: 0.4 }
