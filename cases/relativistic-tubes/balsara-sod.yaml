# The paper solves only the Riemann problem: the grid and the time are ours.
name: balsara-sod
about: Sod's tube with a hundred times the density, so that it is only mildly relativistic
source: Balsara 1994, J. Comput. Phys. 114, 284, Table I
model: srhd
eos: { type: ideal, gamma: 1.4 }
grid: { cells: [400], lower: [0], upper: [1] }
initial:
  - { rho: 12.5, u: 0, p: 0.1 }
  - { where: "x < 0.5", rho: 100, u: 0, p: 1 }
time: { end: 2 }
