name: banks-contact
about: A moving contact in a JWL gas, whose pressure stays uniform only with scheme.energyCorrection
source: Banks, Commun. Comput. Phys. 8 (2010), section 4.2
eos: { type: jwl, A: 692.5067, B: -0.044776, R1: 11.3, R2: 1.13, omega: 0.8938, rho0: 1 }
grid: { cells: [100], lower: [0], upper: [1] }
initial:
  - { rho: 1, u: 1, p: 2 }
  - { where: "x < 0.5", rho: 1.5, u: 1, p: 2 }
time: { end: 0.1 }
