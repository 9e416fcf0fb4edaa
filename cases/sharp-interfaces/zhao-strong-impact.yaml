name: zhao-strong-impact
about: A shock of pressure ratio 100 in helium strikes air
source: Zhao, Chen and Qiu, A hybrid WENO method with modified ghost fluid method for compressible two-medium flow problems, example 3.4
# The state behind the shock is as printed, which is about 1% off the Hugoniot.
materials:
  helium: { type: ideal, gamma: "5/3" }
  air: { type: ideal, gamma: 1.4 }
grid: { cells: [200], lower: [0], upper: [1] }
initial:
  - { material: air, rho: 1, p: 1e5 }
  - { where: "x < 0.4", material: helium, rho: 0.1, p: 1e5 }
  - { where: "x < 0.3", material: helium, rho: 0.3884, u: "27.1123 * sqrt(1e5)", p: 1e7 }
scheme: { method: ghost-fluid }
time: { end: 1e-4 }
