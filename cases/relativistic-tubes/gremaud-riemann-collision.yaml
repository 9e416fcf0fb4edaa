about: Colliding streams in a barotropic relativistic fluid
source: Gremaud and Sun (2014), appendix
# The states are our choice. This is the paper's fluid with beta = 1 and M = 1 / sqrt(gamma sigma2).
model: srhd
eos: { type: barotropic-power-law, gamma: 4 / 3, sigma2: 0.3675 }
grid: { cells: [200] }
initial:
  - { rho: 1.5, u: -0.3 }
  - { where: x < 0.5, rho: 1, u: 0.5 }
time: { end: 0.4 }
