name: marti-mueller-blast-2
about: Highly relativistic blast wave, with a thin, dense shell
source: Marti and Mueller 2003, Living Rev. Relativ. 6, 7, problem 2
model: srhd
eos: { type: ideal, gamma: 5/3 }
grid: { cells: [400], lower: [0], upper: [1] }
initial:
  - { rho: 1, u: 0, p: 0.01 }
  - { where: "x < 0.5", rho: 1, u: 0, p: 1000 }
time: { end: 0.4 }
