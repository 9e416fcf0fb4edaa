name: cai-alfven-1d
about: A circularly polarised Alfven wave at 0.99 c travels without changing, to measure the order of a scheme
source: Cai, Qiu and Wu 2024, Provably convergent and robust Newton-Raphson method for relativistic MHD
model: srmhd
constants:
  kappa: sqrt(1 + (1 + 2.5 * 0.01) / (1 - 0.99^2)) # sqrt(1 + rho h W^2); the wave moves at -1 / kappa
eos: { type: ideal, gamma: 5 / 3 }
grid: { cells: [640], lower: [0], upper: [1] }
initial:
  - rho: 1
    p: 0.01
    v: 0.99 * sin(2 * pi * x)
    w: 0.99 * cos(2 * pi * x)
    Bx: 1
    By: 0.99 * kappa * sin(2 * pi * x)
    Bz: 0.99 * kappa * cos(2 * pi * x)
boundaries: periodic
time: { end: 1 }
exact:
  rho: 1
  p: 0.01
  u: 0
  v: 0.99 * sin(2 * pi * (x + t / kappa))
  w: 0.99 * cos(2 * pi * (x + t / kappa))
  Bx: 1
  By: 0.99 * kappa * sin(2 * pi * (x + t / kappa))
  Bz: 0.99 * kappa * cos(2 * pi * (x + t / kappa))
