name: balsara-mhd-2
about: A magnetised blast wave with a pressure ratio of 30
source: Balsara 2001, Astrophys. J. Suppl. 132, 83, problem 2
model: srmhd
eos: { type: ideal, gamma: 5 / 3 }
grid: { cells: [1600], lower: [0], upper: [1] }
initial:
  - { rho: 1, p: 1, Bx: 5, By: 0.7, Bz: 0.7 }
  - { where: "x < 0.5", rho: 1, p: 30, Bx: 5, By: 6, Bz: 6 }
time: { end: 0.4 }
