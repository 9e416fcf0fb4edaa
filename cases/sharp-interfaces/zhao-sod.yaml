name: zhao-sod
about: Sod's tube between two gases, in SI units
source: Zhao, Chen and Qiu, A hybrid WENO method with modified ghost fluid method for compressible two-medium flow problems, example 3.1
materials:
  left: { type: ideal, gamma: 1.4 }
  right: { type: ideal, gamma: 1.2 }
grid: { cells: [200], lower: [0], upper: [1] }
initial:
  - { material: right, rho: 0.125, p: 1e4 }
  - { where: "x < 0.5", material: left, rho: 1, p: 1e5 }
scheme: { method: ghost-fluid }
time: { end: 7e-4 }
