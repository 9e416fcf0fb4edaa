# The pressure, the radius and the time are our choice.
name: kunik-rest
about: Radiation at rest in a sphere stays at rest
source: Kunik, Liu and Warnecke 2020, Radially symmetric solutions of the ultra-relativistic Euler equations
model: srhd
eos: { type: linear-barotropic, k: sqrt(1/3) }
grid: { cells: [1000], upper: [1], geometry: spherical }
initial:
  - { rho: 3 }
scheme: { method: radial-staggered }
time: { end: 1 }
