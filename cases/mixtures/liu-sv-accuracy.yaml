name: liu-sv-accuracy
about: A sine wave of density is carried along with two gases, to measure the order of a scheme
source: Liu, Xu and Chen, High-order spectral volume scheme for multi-component flows using non-oscillatory kinetic flux, example 1
# The end time is ours.
materials:
  first: { type: ideal, gamma: 1.4 }
  second: { type: ideal, gamma: 1.9 }
grid: { cells: [40], lower: [0], upper: [2] }
initial:
  - { material: second, rho: "1 + 0.2 * sin(pi * x)", u: 0.7, p: 1 }
  - { where: "x < 1", material: first, rho: "1 + 0.2 * sin(pi * x)", u: 0.7, p: 1 }
boundaries: periodic
time: { end: 1 }
exact: { rho: "1 + 0.2 * sin(pi * (x - 0.7 * t))", u: 0.7, p: 1 }
