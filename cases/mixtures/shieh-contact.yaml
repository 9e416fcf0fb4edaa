name: shieh-contact
about: An interface between air and colder helium moves at uniform pressure
source: Shieh and Li 2009, J. Comput. Appl. Math.
materials:
  air: { type: ideal, gamma: 1.4, R: "8314.46 / 28.97" }
  helium: { type: ideal, gamma: 1.667, R: "8314.46 / 4" }
grid: { cells: [200], upper: [2] }
initial:
  - { material: helium, rho: 0.5, u: 1, p: 1 }
  - { where: "x < 0.25", material: air, rho: 1, u: 1, p: 1 }
time: { end: 0.5 }
