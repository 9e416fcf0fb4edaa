name: zhao-air-r22
about: A weak shock in air refracts into the heavy gas R22
source: Zhao, Chen and Qiu, A hybrid WENO method with modified ghost fluid method for compressible two-medium flow problems, example 3.3
materials:
  air: { type: ideal, gamma: 1.4 }
  r22: { type: ideal, gamma: 1.249 }
grid: { cells: [200], lower: [0], upper: [1] }
initial:
  - { material: r22, rho: 3.1538, p: 1e5 }
  - { where: "x < 0.5", material: air, rho: 1, p: 1e5 }
  - { where: "x < 0.05", material: air, rho: 1.3333, u: "0.3535 * sqrt(1e5)", p: 1.5e5 }
scheme: { method: ghost-fluid }
time: { end: 1.7e-3 }
