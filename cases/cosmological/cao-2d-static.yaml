name: cao-2d-static
about: Fluid settles into a Gaussian geometry
source: Cao, Ghazizadeh and LeFloch 2019, Asymptotic structure of cosmological fluid flows in one and two space dimensions
model: cosmological
parameters: { kappa: 0, b: "0.1 + 0.01 * exp(-20 * (x - 0.5)^2 - 20 * (y - 0.5)^2)" }
eos: { type: linear-barotropic, k: 0.5 }
grid: { cells: [100, 100] }
initial:
  - { rho: "1 + 0.01 * sin(2 * pi * x) * cos(2 * pi * x) * sin(2 * pi * y) * cos(2 * pi * y)" }
boundaries: periodic
time: { start: 1, end: 60 }
output: { times: [8, 16, 50] }
