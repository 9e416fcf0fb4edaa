# The paper may have meant the initial density of cao-2d-gaussian.
name: cao-2d-contracting
about: Contraction turns a faint chequer into streams near the speed of light
source: Cao, Ghazizadeh and LeFloch 2019, Asymptotic structure of cosmological fluid flows in one and two space dimensions
model: cosmological
parameters: { kappa: 2 }
eos: { type: linear-barotropic, k: 0.5 }
grid: { cells: [100, 100] }
initial:
  - { rho: "1 + 0.01 * sin(2 * pi * x) * cos(2 * pi * x) * sin(2 * pi * y) * cos(2 * pi * y)" }
boundaries: periodic
time: { start: -1, end: -1e-5 }
output: { times: [-0.5, -0.1, -1e-3] }
