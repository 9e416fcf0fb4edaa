name: gallouet-3-1
about: A shock tube in water
source: Gallouët, Hérard and Seguin, Int. J. Numer. Meth. Fluids 39 (2002), case 3.1
# The domain is our choice.
eos: { type: stiffened, gamma: 7.15, pInf: 3e8 }
grid: { cells: [100], lower: [-5], upper: [5] }
initial:
  - { rho: 1000, u: 0, p: 1e5 }
  - { where: "x < 0", rho: 1100, u: 500, p: 5e9 }
time: { end: 6e-4 }
