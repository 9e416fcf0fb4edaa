name: liu-gfm-air-helium-weak
about: A weak shock in air refracts into helium
source: Liu, Yuan and Shu 2011, A conservative modification to the ghost fluid method for compressible multiphase flows, example 4.2
materials:
  air: { type: ideal, gamma: 1.4 }
  helium: { type: ideal, gamma: 1.67 }
grid: { cells: [200], lower: [0], upper: [1] }
initial:
  - { material: helium, rho: 0.1379, p: 1e5 }
  - { where: "x < 0.5", material: air, rho: 1, p: 1e5 }
  - { where: "x < 0.05", material: air, rho: 1.3333, u: "0.3535 * sqrt(1e5)", p: 1.5e5 }
scheme: { method: ghost-fluid }
time: { end: 1.2e-3 }
