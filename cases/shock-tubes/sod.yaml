name: sod
about: Sod's shock tube, with a rarefaction, a contact and a shock
source: Sod 1978, J. Comput. Phys. 27, 1
eos: { type: ideal, gamma: 1.4 }
grid: { cells: [400], lower: [0], upper: [1] }
initial:
  - { rho: 0.125, u: 0, p: 0.1 }
  - { where: "x < 0.5", rho: 1, u: 0, p: 1 }
time: { end: 0.2 }
