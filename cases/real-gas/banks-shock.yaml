name: banks-shock
about: A lone shock in a JWL gas
source: Banks, Commun. Comput. Phys. 8 (2010), section 4.3
eos: { type: jwl, A: 692.5067, B: -0.044776, R1: 11.3, R2: 1.13, omega: 0.8938, rho0: 1 }
grid: { cells: [100], lower: [0], upper: [1] }
initial:
  - { rho: 1, u: 0, p: 1 }
  - { where: "x < 0.25", rho: 1.7917, u: 1.3295, p: 5 }
time: { end: 0.2 }
