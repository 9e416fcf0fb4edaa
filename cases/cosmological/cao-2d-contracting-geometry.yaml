# The paper gives no initial data; these are our choice.
name: cao-2d-contracting-geometry
about: Contraction in a Gaussian geometry
source: Cao, Ghazizadeh and LeFloch 2019, Asymptotic structure of cosmological fluid flows in one and two space dimensions
model: cosmological
parameters: { kappa: 2, b: "0.1 + 0.01 * exp(-20 * (x - 0.5)^2 - 20 * (y - 0.5)^2)" }
eos: { type: linear-barotropic, k: 0.5 }
grid: { cells: [100, 100] }
initial:
  - { rho: "1 + 0.01 * sin(2 * pi * x) * cos(2 * pi * x) * sin(2 * pi * y) * cos(2 * pi * y)" }
boundaries: periodic
time: { start: -1, end: -1e-8 }
output: { times: [-0.1, -1e-3, -1e-5] }
