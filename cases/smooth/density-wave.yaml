name: density-wave
about: A sine wave of density is carried once round a periodic tube, to measure the order of a scheme
source: Qiu and Shu 2002, J. Comput. Phys. 183, 187, on a tube of length 1
eos: { type: ideal, gamma: 1.4 }
grid: { cells: [128], lower: [0], upper: [1] }
initial:
  - { rho: "1 + 0.2 * sin(2 * pi * x)", u: 1, p: 1 }
boundaries: periodic
time: { end: 1 }
exact: { rho: "1 + 0.2 * sin(2 * pi * (x - t))", u: 1, p: 1 }
