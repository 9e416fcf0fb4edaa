name: cai-alfven-2d
about: A circularly polarised Alfven wave at 0.9 c travels along the diagonal, to measure the order of a scheme in 2D
source: Cai, Qiu and Wu 2024, Provably convergent and robust Newton-Raphson method for relativistic MHD
model: srmhd
constants:
  kappa: sqrt(1 + (1 + 2.5 * 0.1) / (1 - 0.9^2)) # sqrt(1 + rho h W^2); the wave moves at -1 / kappa
  k: 2 * pi / sqrt(2)
  omega: 2 * pi / kappa
  sway: 0.9 / sqrt(2)
eos: { type: ideal, gamma: 5 / 3 }
grid: { cells: [100, 100], lower: [0, 0], upper: [sqrt(2), sqrt(2)] }
initial:
  - rho: 1
    p: 0.1
    u: -sway * sin(k * (x + y)) # the paper lacks this minus sign, without which div B is not zero
    v: sway * sin(k * (x + y))
    w: 0.9 * cos(k * (x + y))
    Bx: 1 / sqrt(2) - kappa * sway * sin(k * (x + y))
    By: 1 / sqrt(2) + kappa * sway * sin(k * (x + y))
    Bz: kappa * 0.9 * cos(k * (x + y))
boundaries: periodic
time: { end: 0.1 }
exact:
  rho: 1
  p: 0.1
  u: -sway * sin(k * (x + y) + omega * t)
  v: sway * sin(k * (x + y) + omega * t)
  w: 0.9 * cos(k * (x + y) + omega * t)
  Bx: 1 / sqrt(2) - kappa * sway * sin(k * (x + y) + omega * t)
  By: 1 / sqrt(2) + kappa * sway * sin(k * (x + y) + omega * t)
  Bz: kappa * 0.9 * cos(k * (x + y) + omega * t)
