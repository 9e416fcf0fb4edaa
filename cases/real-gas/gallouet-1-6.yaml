name: gallouet-1-6
about: A moving contact
source: Gallouët, Hérard and Seguin, Int. J. Numer. Meth. Fluids 39 (2002), case 1.6
# The domain is our choice.
eos: { type: ideal, gamma: 1.4 }
grid: { cells: [100], lower: [-5], upper: [5] }
initial:
  - { rho: 0.1, u: 100, p: 1e5 }
  - { where: "x < 0", rho: 1, u: 100, p: 1e5 }
time: { end: 2e-2 }
