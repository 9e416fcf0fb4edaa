name: lax
about: Lax's shock tube, with a tall plateau between contact and shock
source: Lax 1954, Comm. Pure Appl. Math. 7, 159
eos: { type: ideal, gamma: 1.4 }
grid: { cells: [400], lower: [0], upper: [1] }
initial:
  - { rho: 0.5, u: 0, p: 0.571 }
  - { where: "x < 0.5", rho: 0.445, u: 0.698, p: 3.528 }
time: { end: 0.13 }
