name: gallouet-3-5
about: A shock at rest in a very thin stiffened gas
source: Gallouët, Hérard and Seguin, Int. J. Numer. Meth. Fluids 39 (2002), case 3.5
# The domain is our choice.
constants: { behind: "(4 * 7.15 * 3e8 + 6.15 * 5e9) / 8.15" }
eos: { type: stiffened, gamma: 7.15, pInf: 3e8 }
grid: { cells: [100], lower: [-5], upper: [5] }
initial:
  - { rho: 1 / behind, u: behind, p: 5.3e9 - behind }
  - { where: "x < 0", rho: 2e-10, u: 5e9, p: 3e8 }
time: { end: 1e-9 }
