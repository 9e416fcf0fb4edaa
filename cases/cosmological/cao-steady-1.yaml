name: cao-steady-1
about: Fluid at rest in a geometry of one mode, which only a well-balanced flux keeps
source: Cao, Ghazizadeh and LeFloch 2019, Asymptotic structure of cosmological fluid flows in one and two space dimensions
model: cosmological
parameters: { kappa: 0, b: "1 + 0.01 * sin(2 * pi * x)" }
eos: { type: linear-barotropic, k: 0.5 }
grid: { cells: [100] }
initial:
  - { rho: "(1 + 0.01 * sin(2 * pi * x))^2" }
boundaries: periodic
time: { start: 1, end: 10 }
exact: { rho: "(1 + 0.01 * sin(2 * pi * x))^2", u: 0 }
