name: gallouet-sym-double-rarefaction
about: Two supersonic fans
source: Gallouët, Hérard and Seguin, Calcolo 40 (2003)
# The domain and the end time are our choice.
eos: { type: ideal, gamma: 1.4 }
grid: { cells: [1000], lower: [-5], upper: [5] }
initial:
  - { rho: 1, u: 1200, p: 1e5 }
  - { where: "x < 0", rho: 1, u: -1200, p: 1e5 }
time: { end: 2e-3 }
