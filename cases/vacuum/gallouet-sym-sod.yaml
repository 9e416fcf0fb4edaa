name: gallouet-sym-sod
about: Sod's tube in SI units
source: Gallouët, Hérard and Seguin, Calcolo 40 (2003)
# The domain and the end time are our choice.
eos: { type: ideal, gamma: 1.4 }
grid: { cells: [1000], lower: [-5], upper: [5] }
initial:
  - { rho: 0.125, u: 0, p: 1e4 }
  - { where: "x < 0", rho: 1, u: 0, p: 1e5 }
time: { end: 6e-3 }
