name: gallouet-3-4
about: Two shocks in water
source: Gallouët, Hérard and Seguin, Int. J. Numer. Meth. Fluids 39 (2002), case 3.4
# The domain is our choice.
eos: { type: stiffened, gamma: 7.15, pInf: 3e8 }
grid: { cells: [100], lower: [-5], upper: [5] }
initial:
  - { rho: 1000, u: -300, p: 1e9 }
  - { where: "x < 0", rho: 1000, u: 300, p: 1e9 }
time: { end: 5e-4 }
