name: gallouet-1-5
about: A shock at rest
source: Gallouët, Hérard and Seguin, Int. J. Numer. Meth. Fluids 39 (2002), case 1.5
# The domain is our choice.
eos: { type: ideal, gamma: 1.4 }
grid: { cells: [100], lower: [-5], upper: [5] }
initial:
  - { rho: 1, u: 1, p: 1 }
  - { where: "x < 0", rho: 3/4, u: 4/3, p: 2/3 }
time: { end: 100 }
