name: liu-gfm-helium-bubble
about: A Mach 1.22 shock in air strikes a helium cylinder in an open channel
source: Liu, Yuan and Shu 2011, A conservative modification to the ghost fluid method for compressible multiphase flows, example 4.8
# Lengths are in mm, and the unit of time is 3.45 us. The shock arrives at t = 17.32; the snapshots are
# 32, 52, 62, 72, 82, 102 and 245 us later.
materials:
  air: { type: ideal, gamma: 1.4 }
  helium: { type: ideal, gamma: 1.648 }
grid: { cells: [640, 160], lower: [0, -44.5], upper: [325, 44.5] }
initial:
  - { material: air, rho: 1, p: 1 }
  - { where: "x > 225", material: air, rho: 1.376363, u: -0.394728, p: 1.5698 }
  - { where: "(x - 175)^2 + y^2 < 25^2", material: helium, rho: 0.181875, p: 1 }
boundaries:
  x: [outflow, { material: air, rho: 1.376363, u: -0.394728, p: 1.5698 }]
  y: outflow
scheme: { method: ghost-fluid }
time: { end: 134.8 }
output: { times: [26.6, 32.39, 35.29, 38.19, 41.09, 46.89, 88.33] }
