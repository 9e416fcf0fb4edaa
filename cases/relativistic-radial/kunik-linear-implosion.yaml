# The paper's step has the amplitude 1, in the linearised equations. A small one lets the full equations follow it.
name: kunik-linear-implosion
about: A weak step runs inwards, and grows as 1 / r until it focuses at t = sqrt(3)
source: Kunik, Liu and Warnecke 2020, Radially symmetric solutions of the ultra-relativistic Euler equations
model: srhd
constants: { amplitude: 1e-3 }
eos: { type: linear-barotropic, k: sqrt(1/3) }
grid: { cells: [3000], upper: [3], geometry: spherical }
initial:
  - { rho: 1 + amplitude }
  - { where: "x < 1", rho: 1 }
scheme: { method: radial-staggered }
time: { end: 1.5 }
output: { every: 0.03 }
exact: { type: spherical-wave }
