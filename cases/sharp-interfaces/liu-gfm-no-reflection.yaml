name: liu-gfm-no-reflection
about: A shock that crosses an interface without reflecting anything
source: Liu, Yuan and Shu 2011, A conservative modification to the ghost fluid method for compressible multiphase flows, example 4.7
materials:
  left: { type: ideal, gamma: "5/3" }
  right: { type: ideal, gamma: 1.2 }
grid: { cells: [200], lower: [0], upper: [1] }
initial:
  - { material: right, rho: 1, p: 1 }
  - { where: "x < 0.2", material: left, rho: 3.176, u: 9.435, p: 100 }
scheme: { method: ghost-fluid }
time: { end: 0.05 }
