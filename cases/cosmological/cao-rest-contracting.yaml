# The grid is our choice. The paper's streams at light speed appear with scheme.flux: hll.
# It also has k = 0.9, for which the exponent in `exact` is -2 (1 + 3 k^2) = -6.86.
name: cao-rest-contracting
about: Fluid at rest in a contracting universe, which amplifies every error of the scheme
source: Cao, Ghazizadeh and LeFloch 2019, Asymptotic structure of cosmological fluid flows in one and two space dimensions
model: cosmological
parameters: { kappa: 2, b: "1 + 0.01 * (sin(6 * pi * x) + cos(2 * pi * x))" }
eos: { type: linear-barotropic, k: 0.3 }
grid: { cells: [100] }
initial:
  - { rho: "(1 + 0.01 * (sin(6 * pi * x) + cos(2 * pi * x)))^2" }
boundaries: periodic
time: { start: -1, end: -1e-7 }
exact: { rho: "(1 + 0.01 * (sin(6 * pi * x) + cos(2 * pi * x)))^2 * abs(t)^-2.54", u: 0 }
