name: hu-cavity-collapse
about: A 1.9 GPa shock in water collapses a cylindrical air cavity of 6 mm
source: Hu and Khoo 2004, J. Comput. Phys. 198, 35, section 6.5
# Units are 1 mm, 100 us, 1000 kg/m^3 and 1 bar. The domain and the place of the shock are our choice: it reaches the
# cavity at t = 0.0021, and the snapshots are 2.0, 3.1, 3.7 and 4.3 us later. The printed pressure behind it, 19000, is 3%
# below that of the printed density, which decides.
materials:
  water: { type: tait, gamma: 7.15, A: 1, B: 3310, rho0: 1 }
  air: { type: ideal, gamma: 1.4 }
grid: { cells: [400, 400], lower: [-6, -6], upper: [6, 6] }
initial:
  - { material: water, rho: 1 }
  - { where: "x < -3.6", material: water, rho: 1.31, u: 67.32 }
  - { where: "r < 3", material: air, rho: 0.0012, p: 1 }
scheme: { method: ghost-fluid }
time: { end: 0.0451 }
output: { times: [0.0221, 0.0331, 0.0391] }
