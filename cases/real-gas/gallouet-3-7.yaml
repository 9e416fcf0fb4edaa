name: gallouet-3-7
about: Water expands into near vacuum, where p + pInf is 0.01
source: Gallouët, Hérard and Seguin, Int. J. Numer. Meth. Fluids 39 (2002), case 3.7
# The domain is our choice.
eos: { type: stiffened, gamma: 7.15, pInf: 3e8 }
grid: { cells: [100], lower: [-10], upper: [10] }
initial:
  - { rho: 1e-9, u: 0, p: -299999999.99 }
  - { where: "x < 0", rho: 1000, u: 0, p: 1e8 }
time: { end: 6e-4 }
