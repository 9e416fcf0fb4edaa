name: gallouet-1-1
about: Sod's tube in SI units
source: Gallouët, Hérard and Seguin, Int. J. Numer. Meth. Fluids 39 (2002), case 1.1
# The domain is our choice.
eos: { type: ideal, gamma: 1.4 }
grid: { cells: [100], lower: [-5], upper: [5] }
initial:
  - { rho: 0.125, u: 0, p: 1e4 }
  - { where: "x < 0", rho: 1, u: 0, p: 1e5 }
time: { end: 6e-3 }
