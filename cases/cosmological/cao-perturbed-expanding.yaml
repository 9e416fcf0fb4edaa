# The grid is our choice.
name: cao-perturbed-expanding
about: The rescaled density returns to the shape of the geometry as the universe expands
source: Cao, Ghazizadeh and LeFloch 2019, Asymptotic structure of cosmological fluid flows in one and two space dimensions
model: cosmological
parameters: { kappa: 2, b: "1 + 0.01 * (sin(6 * pi * x) + cos(2 * pi * x))" }
eos: { type: linear-barotropic, k: 0.5 }
grid: { cells: [100] }
initial:
  - { rho: "(1 + 0.01 * (sin(6 * pi * x) + cos(2 * pi * x)))^2" }
  - { where: "0.2 <= x <= 0.7", rho: "(1 + 0.01 * (sin(6 * pi * x) + cos(2 * pi * x)))^2 + 0.02 * cos(30 * pi * x)" }
boundaries: periodic
time: { start: 1, end: 20 }
output: { times: [10] }
