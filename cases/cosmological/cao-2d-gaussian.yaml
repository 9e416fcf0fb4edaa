name: cao-2d-gaussian
about: A Gaussian hump spreads in an expanding universe
source: Cao, Ghazizadeh and LeFloch 2019, Asymptotic structure of cosmological fluid flows in one and two space dimensions
model: cosmological
parameters: { kappa: 2 }
eos: { type: linear-barotropic, k: 0.5 }
grid: { cells: [100, 100] }
initial:
  - { rho: "0.1 + 0.1 * exp(-20 * (x - 0.5)^2 - 20 * (y - 0.5)^2)" }
boundaries: periodic
time: { start: 1, end: 60 }
output: { times: [8, 16, 50] }
