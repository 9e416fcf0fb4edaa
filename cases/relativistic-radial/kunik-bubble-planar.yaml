# Our addition to the paper.
name: kunik-bubble-planar
about: The jump of kunik-bubble in a slab, which is its limit at early times
source: Kunik, Liu and Warnecke 2020, Radially symmetric solutions of the ultra-relativistic Euler equations
model: srhd
eos: { type: linear-barotropic, k: sqrt(1/3) }
grid: { cells: [400], upper: [2] }
initial:
  - { rho: 0.3 }
  - { where: "x <= 1", rho: 3 }
time: { end: 1 }
