# Our addition to the paper.
name: cao-jump-static
about: The weak jump on a static background, where it has an exact solution
source: Cao, Ghazizadeh and LeFloch 2019, Asymptotic structure of cosmological fluid flows in one and two space dimensions
model: cosmological
parameters: { kappa: 0 }
eos: { type: linear-barotropic, k: 0.7 }
grid: { cells: [400] }
initial:
  - { rho: 0.9 }
  - { where: "x <= 0.5", rho: 1 }
boundaries: periodic
time: { start: 0, end: 0.1 }
