# The grid is our choice.
name: cao-perturbed-static
about: A ripple on a steady state dies away
source: Cao, Ghazizadeh and LeFloch 2019, Asymptotic structure of cosmological fluid flows in one and two space dimensions
model: cosmological
parameters: { kappa: 0, b: "1 + 0.01 * (sin(6 * pi * x) + cos(2 * pi * x))" }
eos: { type: linear-barotropic, k: 0.5 }
grid: { cells: [100] }
initial:
  - { rho: "(1 + 0.01 * (sin(6 * pi * x) + cos(2 * pi * x)))^2" }
  - { where: "0.2 <= x <= 0.7", rho: "(1 + 0.01 * (sin(6 * pi * x) + cos(2 * pi * x)))^2 + 0.02 * cos(30 * pi * x)" }
boundaries: periodic
time: { start: 1, end: 10 }
