name: kamm-lee
about: Lee's shock tube in LX-17, whose JWL is strongly nonlinear in density
source: Kamm 2015, LA-UR-15-21616
# Units are g, cm, microseconds and Mbar. The paper has the exact solution only, so the grid is our choice.
eos: { type: jwl, A: 632.1, B: -0.04472, R1: 11.3, R2: 1.13, omega: 0.8938, rho0: 1.905 }
grid: { cells: [400], lower: [0], upper: [100] }
initial:
  - { rho: 3.81, u: 0, p: 2 }
  - { where: "x < 50", rho: 0.9525, u: 0, p: 1 }
time: { end: 20 }
