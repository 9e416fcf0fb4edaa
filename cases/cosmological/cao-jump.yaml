name: cao-jump
about: A weak jump in density in an expanding universe
source: Cao, Ghazizadeh and LeFloch 2019, Asymptotic structure of cosmological fluid flows in one and two space dimensions
model: cosmological
parameters: { kappa: 2 }
eos: { type: linear-barotropic, k: 0.7 }
grid: { cells: [400] }
initial:
  - { rho: 0.9 }
  - { where: "x <= 0.5", rho: 1 }
boundaries: periodic
time: { start: 1, end: 1.1 }
