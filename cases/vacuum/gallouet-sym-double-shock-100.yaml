name: gallouet-sym-double-shock-100
about: Two weak shocks
source: Gallouët, Hérard and Seguin, Calcolo 40 (2003)
# The domain and the end time are our choice.
eos: { type: ideal, gamma: 1.4 }
grid: { cells: [3200], lower: [-5], upper: [5] }
initial:
  - { rho: 1, u: -100, p: 1e5 }
  - { where: "x < 0", rho: 1, u: 100, p: 1e5 }
time: { end: 1e-2 }
