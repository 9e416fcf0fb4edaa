name: balsara-mhd-5
about: A tube with a twisted field and sheared flow, which shows all seven waves
source: Balsara 2001, Astrophys. J. Suppl. 132, 83, problem 5
model: srmhd
eos: { type: ideal, gamma: 5 / 3 }
grid: { cells: [1600], lower: [0], upper: [1] }
initial:
  - { rho: 1, p: 1, u: -0.45, v: -0.2, w: 0.2, Bx: 2, By: -0.7, Bz: 0.5 }
  - { where: "x < 0.5", rho: 1.08, p: 0.95, u: 0.4, v: 0.3, w: 0.2, Bx: 2, By: 0.3, Bz: 0.3 }
time: { end: 0.55 }
