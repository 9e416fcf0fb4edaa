# 1e-6 stands in for a right pressure of 0.
name: marti-mueller-blast-1
about: Mildly relativistic blast wave
source: Marti and Mueller 2003, Living Rev. Relativ. 6, 7, problem 1
model: srhd
eos: { type: ideal, gamma: 5/3 }
grid: { cells: [400], lower: [0], upper: [1] }
initial:
  - { rho: 1, u: 0, p: 1e-6 }
  - { where: "x < 0.5", rho: 10, u: 0, p: 13.33 }
time: { end: 0.4 }
