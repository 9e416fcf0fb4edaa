name: gallouet-3-8
about: Two fans that tear water apart
source: Gallouët, Hérard and Seguin, Int. J. Numer. Meth. Fluids 39 (2002), case 3.8
# The domain is our choice. The left velocity is printed as +1500, which would be a uniform flow.
eos: { type: stiffened, gamma: 7.15, pInf: 3e8 }
grid: { cells: [100], lower: [-5], upper: [5] }
initial:
  - { rho: 1000, u: 1500, p: 1e9 }
  - { where: "x < 0", rho: 1000, u: -1500, p: 1e9 }
time: { end: 6e-4 }
