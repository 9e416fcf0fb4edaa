name: gallouet-1-8
about: Two fans that open a vacuum
source: Gallouët, Hérard and Seguin, Int. J. Numer. Meth. Fluids 39 (2002), case 1.8
# The domain is our choice.
eos: { type: ideal, gamma: 1.4 }
grid: { cells: [100], lower: [-5], upper: [5] }
initial:
  - { rho: 1, u: 3000, p: 1e5 }
  - { where: "x < 0", rho: 1, u: -3000, p: 1e5 }
time: { end: 1e-3 }
