name: gallouet-1-3
about: Two supersonic fans
source: Gallouët, Hérard and Seguin, Int. J. Numer. Meth. Fluids 39 (2002), case 1.3
# The domain is our choice.
eos: { type: ideal, gamma: 1.4 }
grid: { cells: [100], lower: [-5], upper: [5] }
initial:
  - { rho: 1, u: 1200, p: 1e5 }
  - { where: "x < 0", rho: 1, u: -1200, p: 1e5 }
time: { end: 2e-3 }
