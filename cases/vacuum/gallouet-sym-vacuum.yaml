name: gallouet-sym-vacuum
about: Two fans at Mach 10.7 that open a vacuum
source: Gallouët, Hérard and Seguin, Calcolo 40 (2003)
# The domain and the end time are our choice.
eos: { type: ideal, gamma: 1.4 }
grid: { cells: [12800], lower: [-5], upper: [5] }
initial:
  - { rho: 1, u: 4000, p: 1e5 }
  - { where: "x < 0", rho: 1, u: -4000, p: 1e5 }
time: { end: 1e-3 }
