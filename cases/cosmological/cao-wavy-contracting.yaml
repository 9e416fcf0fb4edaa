# The times are our choice. The paper also has k = 0.1 to t = -1e-4, and k = 0.9 to t = -1e-6.
name: cao-wavy-contracting
about: Contraction drives the fluid to the speed of light, in streams that meet at sharp peaks
source: Cao, Ghazizadeh and LeFloch 2019, Asymptotic structure of cosmological fluid flows in one and two space dimensions
model: cosmological
parameters: { kappa: 2 }
eos: { type: linear-barotropic, k: 0.5 }
grid: { cells: [500] }
initial:
  - { rho: "1 + sin(6 * pi * x / 7) * cos(7 * pi * x / 2)" }
boundaries: periodic
time: { start: -1, end: -1e-7 }
output: { times: [-0.1, -1e-3, -1e-5] }
