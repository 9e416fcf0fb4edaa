name: relativistic-riemann-2d
about: Four relativistic quadrants, with two curved shocks and a jet along the diagonal
source: Del Zanna and Bucciantini 2002, Astron. Astrophys. 390, 1177
model: srhd
eos: { type: ideal, gamma: 5/3 }
grid: { cells: [256, 256], lower: [0, 0], upper: [1, 1] }
initial:
  - { rho: 0.5, p: 1 }
  - { where: "x > 0.5 && y > 0.5", rho: 0.1, p: 0.01 }
  - { where: "x < 0.5 && y > 0.5", rho: 0.1, u: 0.99, p: 1 }
  - { where: "x > 0.5 && y < 0.5", rho: 0.1, v: 0.99, p: 1 }
time: { end: 0.4 }
