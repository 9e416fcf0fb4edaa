about: A shock tube at constant sound speed in a barotropic relativistic fluid
source: Gremaud and Sun (2014), appendix
# The states are our choice. This is the paper's fluid with beta = 1 and M = 1 / sqrt(gamma sigma2).
model: srhd
eos: { type: barotropic-power-law, gamma: 1, sigma2: 1 / 3 }
grid: { cells: [200] }
initial:
  - { rho: 10 }
  - { where: x < 0.5, rho: 1, u: 0.2 }
time: { end: 0.4 }
