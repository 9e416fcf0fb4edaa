# The table belongs to a right pressure of 0.01, not to the text's. The grid and the time are ours.
name: balsara-nw
about: Strong relativistic blast wave of Norman and Winkler
source: Balsara 1994, J. Comput. Phys. 114, 284, Table VI
model: srhd
eos: { type: ideal, gamma: 4/3 }
grid: { cells: [400], lower: [0], upper: [1] }
initial:
  - { rho: 1, u: 0, p: 0.01 }
  - { where: "x < 0.5", rho: 1, u: 0, p: 1000 }
time: { end: 0.4 }
