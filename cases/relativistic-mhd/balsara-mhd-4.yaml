name: balsara-mhd-4
about: Two magnetised streams collide at a Lorentz factor of 22
source: Balsara 2001, Astrophys. J. Suppl. 132, 83, problem 4
model: srmhd
eos: { type: ideal, gamma: 5 / 3 }
grid: { cells: [1600], lower: [0], upper: [1] }
initial:
  - { rho: 1, p: 0.1, u: -0.999, Bx: 10, By: -7, Bz: -7 }
  - { where: "x < 0.5", rho: 1, p: 0.1, u: 0.999, Bx: 10, By: 7, Bz: 7 }
time: { end: 0.4 }
