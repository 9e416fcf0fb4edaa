# With finite volumes the outflow side at x = 1 disturbs the flow; widen the grid to x = 2 to keep it out.
name: kunik-inflow
about: Radiation streams into the centre, and a shock runs out
source: Kunik, Liu and Warnecke 2020, Radially symmetric solutions of the ultra-relativistic Euler equations
model: srhd
eos: { type: linear-barotropic, k: sqrt(1/3) }
grid: { cells: [3000], upper: [1], geometry: spherical }
initial:
  - { rho: 3, u: -sqrt(1/2) }
scheme: { method: radial-staggered }
time: { end: 1 }
output: { every: 0.02 }
