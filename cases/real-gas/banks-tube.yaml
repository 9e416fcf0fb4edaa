name: banks-tube
about: A shock tube in a JWL gas, where pressure errors from the contact reach the shock
source: Banks, Commun. Comput. Phys. 8 (2010), section 5
# The right density is printed as 1, but the paper's shock speed and tables are those of 2.
eos: { type: jwl, A: 692.5067, B: -0.044776, R1: 11.3, R2: 1.13, omega: 0.8938, rho0: 1 }
grid: { cells: [200], lower: [-5], upper: [5] }
initial:
  - { rho: 2, u: 0, p: 2 }
  - { where: "x < 0", rho: 0.5, u: 0, p: 1 }
time: { end: 1.5 }
