name: gallouet-3-6
about: A moving contact in water
source: Gallouët, Hérard and Seguin, Int. J. Numer. Meth. Fluids 39 (2002), case 3.6
# The domain is our choice.
eos: { type: stiffened, gamma: 7.15, pInf: 3e8 }
grid: { cells: [100], lower: [-5], upper: [5] }
initial:
  - { rho: 100, u: 1000, p: 1e8 }
  - { where: "x < 0", rho: 1000, u: 1000, p: 1e8 }
time: { end: 2e-3 }
