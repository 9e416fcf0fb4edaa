# The paper solves only the Riemann problem: the grid and the time are ours.
name: balsara-nw-as-stated
about: Norman and Winkler's blast wave into the cold gas that the paper's text gives
source: Balsara 1994, J. Comput. Phys. 114, 284
model: srhd
eos: { type: ideal, gamma: 4/3 }
grid: { cells: [400], lower: [0], upper: [1] }
initial:
  - { rho: 1, u: 0, p: 2e-6 / 3 }
  - { where: "x < 0.5", rho: 1, u: 0, p: 1000 }
time: { end: 0.4 }
