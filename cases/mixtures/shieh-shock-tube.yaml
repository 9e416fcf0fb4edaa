name: shieh-shock-tube
about: Air drives a shock into helium
source: Shieh and Li 2009, J. Comput. Appl. Math.
materials:
  air: { type: ideal, gamma: 1.4, R: "8314.46 / 28.97" }
  helium: { type: ideal, gamma: 1.667, R: "8314.46 / 4" }
grid: { cells: [100] }
initial:
  - { material: helium, rho: 0.8, p: 0.2 }
  - { where: "x < 0.5", material: air, rho: 1, p: 1 }
time: { end: 0.33 }
