name: gallouet-1-4
about: Two shocks from colliding streams
source: Gallouët, Hérard and Seguin, Int. J. Numer. Meth. Fluids 39 (2002), case 1.4
# The domain is our choice.
eos: { type: ideal, gamma: 1.4 }
grid: { cells: [100], lower: [-5], upper: [5] }
initial:
  - { rho: 1, u: -300, p: 1e5 }
  - { where: "x < 0", rho: 1, u: 300, p: 1e5 }
time: { end: 5e-3 }
