name: hu-3a
about: Light gas at 1000 bar pushes barotropic water
source: Hu and Khoo 2004, J. Comput. Phys. 198, 35, case III-A
# Units are 1000 kg/m^3, 1 bar and 10 m/s.
materials:
  gas: { type: ideal, gamma: 2 }
  water: { type: tait, gamma: 7.15, A: 1, B: 3310, rho0: 1 }
grid: { cells: [200], lower: [0], upper: [1] }
initial:
  - { material: water, rho: 1, p: 1 }
  - { where: "x < 0.5", material: gas, rho: 0.01, p: 1000 }
scheme: { method: ghost-fluid }
time: { end: 8e-4 }
