# Our addition to the paper.
name: cao-conformal-jump
about: A jump in radiation, which expansion only thins
source: Cao, Ghazizadeh and LeFloch 2019, Asymptotic structure of cosmological fluid flows in one and two space dimensions
model: cosmological
parameters: { kappa: 2 }
eos: { type: linear-barotropic, k: sqrt(1/3) }
grid: { cells: [400] }
initial:
  - { rho: 0.1 }
  - { where: "x <= 0.5", rho: 1 }
boundaries: periodic
time: { start: 1, end: 1.2 }
