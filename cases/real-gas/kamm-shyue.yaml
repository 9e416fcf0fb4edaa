name: kamm-shyue
about: Shyue's shock tube in the detonation products of TNT
source: Kamm 2015, LA-UR-15-21616
# Units are g, cm, microseconds and Mbar. The paper has the exact solution only, so the grid is our choice.
eos: { type: jwl, A: 8.545, B: 0.205, R1: 4.6, R2: 1.35, omega: 0.25, rho0: 1.84 }
grid: { cells: [400], lower: [0], upper: [100] }
initial:
  - { rho: 1, u: 0, p: 0.5 }
  - { where: "x < 50", rho: 1.7, u: 0, p: 10 }
time: { end: 12 }
