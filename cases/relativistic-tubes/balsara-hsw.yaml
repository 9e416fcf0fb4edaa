# The paper solves only the Riemann problem: the grid and the time are ours.
name: balsara-hsw
about: Relativistic blast wave of Hawley, Smarr and Wilson into cold gas
source: Balsara 1994, J. Comput. Phys. 114, 284, Tables II and III
model: srhd
eos: { type: ideal, gamma: 5/3 }
grid: { cells: [400], lower: [0], upper: [1] }
initial:
  - { rho: 1, u: 0, p: 2e-6 / 3 }
  - { where: "x < 0.5", rho: 10, u: 0, p: 40/3 }
time: { end: 0.4 }
