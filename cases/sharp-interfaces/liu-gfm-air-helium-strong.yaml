name: liu-gfm-air-helium-strong
about: A shock of pressure ratio 15 in air refracts into helium
source: Liu, Yuan and Shu 2011, A conservative modification to the ghost fluid method for compressible multiphase flows, example 4.3
materials:
  air: { type: ideal, gamma: 1.4 }
  helium: { type: ideal, gamma: 1.67 }
grid: { cells: [200], lower: [0], upper: [1] }
initial:
  - { material: helium, rho: 0.1379, p: 1e5 }
  - { where: "x < 0.5", material: air, rho: 1, p: 1e5 }
  - { where: "x < 0.05", material: air, rho: 4.3333, u: "3.2817 * sqrt(1e5)", p: 1.5e6 }
scheme: { method: ghost-fluid }
time: { end: 5e-4 }
