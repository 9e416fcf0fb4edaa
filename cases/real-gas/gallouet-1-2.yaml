name: gallouet-1-2
about: A shock tube whose fan passes through the speed of sound
source: Gallouët, Hérard and Seguin, Int. J. Numer. Meth. Fluids 39 (2002), case 1.2
# The domain is our choice.
eos: { type: ideal, gamma: 1.4 }
grid: { cells: [100], lower: [-5], upper: [5] }
initial:
  - { rho: 0.01, u: 0, p: 1e3 }
  - { where: "x < 0", rho: 1, u: 0, p: 1e5 }
time: { end: 5e-3 }
