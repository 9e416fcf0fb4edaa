name: gallouet-sym-shock-over-vacuum
about: A shock that runs into near vacuum
source: Gallouët, Hérard and Seguin, Calcolo 40 (2003)
# The domain and the end time are our choice.
eos: { type: ideal, gamma: 1.4 }
grid: { cells: [3200], lower: [-5], upper: [5] }
initial:
  - { rho: 1.25e-7, u: 0, p: 1e-2 }
  - { where: "x < 0", rho: 1, u: 0, p: 1e5 }
time: { end: 2e-3 }
