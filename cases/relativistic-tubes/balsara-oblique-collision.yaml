# The data are ours.
name: balsara-oblique-collision
about: Two relativistic shocks, with all three velocities on both sides
source: after Balsara 1994, J. Comput. Phys. 114, 284
model: srhd
eos: { type: ideal, gamma: 5/3 }
grid: { cells: [400], lower: [0], upper: [1] }
initial:
  - { rho: 2, u: -0.4, v: -0.7, w: 0.2, p: 0.5 }
  - { where: "x < 0.5", rho: 1, u: 0.6, v: 0.5, w: 0.3, p: 1 }
time: { end: 0.4 }
