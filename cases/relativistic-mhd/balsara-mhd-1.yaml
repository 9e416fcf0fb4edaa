name: balsara-mhd-1
about: The relativistic form of Brio and Wu's tube, with a compound wave
source: Balsara 2001, Astrophys. J. Suppl. 132, 83, problem 1
model: srmhd
eos: { type: ideal, gamma: 2 }
grid: { cells: [1600], lower: [0], upper: [1] }
initial:
  - { rho: 0.125, p: 0.1, Bx: 0.5, By: -1 }
  - { where: "x < 0.5", rho: 1, p: 1, Bx: 0.5, By: 1 }
time: { end: 0.4 }
