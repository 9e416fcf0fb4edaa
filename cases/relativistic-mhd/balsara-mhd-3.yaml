name: balsara-mhd-3
about: A magnetised blast wave with a pressure ratio of 10000, and a thin shell
source: Balsara 2001, Astrophys. J. Suppl. 132, 83, problem 3
model: srmhd
eos: { type: ideal, gamma: 5 / 3 }
grid: { cells: [1600], lower: [0], upper: [1] }
initial:
  - { rho: 1, p: 0.1, Bx: 10, By: 0.7, Bz: 0.7 }
  - { where: "x < 0.5", rho: 1, p: 1000, Bx: 10, By: 7, Bz: 7 }
time: { end: 0.4 }
