# The grid and the end are our choice. With a multiple of 6 cells the jump is on an edge.
name: kunik-bubble
about: A bubble of radiation bursts, empties, and collapses in a shock that focuses at the centre
source: Kunik, Liu and Warnecke 2020, Radially symmetric solutions of the ultra-relativistic Euler equations
model: srhd
eos: { type: linear-barotropic, k: sqrt(1/3) }
grid: { cells: [3000], upper: [6], geometry: spherical }
initial:
  - { rho: 0.3 }
  - { where: "x <= 1", rho: 3 }
scheme: { method: radial-staggered }
time: { end: 6 }
output: { every: 0.048 }
