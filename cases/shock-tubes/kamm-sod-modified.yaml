name: kamm-sod-modified
about: Sod's shock tube with a different gamma on each side
source: Kamm 2015, LA-UR-15-21616
materials:
  driver: { type: ideal, gamma: 2 }
  air: { type: ideal, gamma: 1.4 }
grid: { cells: [100], lower: [0], upper: [1] }
initial:
  - { material: air, rho: 0.125, u: 0, p: 0.1 }
  - { where: "x < 0.5", material: driver, rho: 1, u: 0, p: 2 }
time: { end: 0.2 }
