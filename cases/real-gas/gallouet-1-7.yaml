name: gallouet-1-7
about: A shock tube into near vacuum
source: Gallouët, Hérard and Seguin, Int. J. Numer. Meth. Fluids 39 (2002), case 1.7
# The domain is our choice.
eos: { type: ideal, gamma: 1.4 }
grid: { cells: [100], lower: [-5], upper: [5] }
initial:
  - { rho: 1e-7, u: 0, p: 1e-2 }
  - { where: "x < 0", rho: 1, u: 0, p: 1e5 }
time: { end: 1e-3 }
