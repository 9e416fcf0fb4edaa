# The times are our choice.
name: cao-wavy-expanding
about: Waves steepen and die away as the universe expands
source: Cao, Ghazizadeh and LeFloch 2019, Asymptotic structure of cosmological fluid flows in one and two space dimensions
model: cosmological
parameters: { kappa: 2 }
eos: { type: linear-barotropic, k: 0.5 }
grid: { cells: [500] }
initial:
  - { rho: "1 + sin(6 * pi * x / 7) * cos(7 * pi * x / 2)" }
boundaries: periodic
time: { start: 1, end: 20 }
output: { times: [2, 5, 10] }
