name: gallouet-3-2
about: A sonic fan in water
source: Gallouët, Hérard and Seguin, Int. J. Numer. Meth. Fluids 39 (2002), case 3.2
# The domain is our choice. At the printed 8 ms the shock would be 30 m away, so we read 0.8 ms.
eos: { type: stiffened, gamma: 7.15, pInf: 3e8 }
grid: { cells: [100], lower: [-5], upper: [5] }
initial:
  - { rho: 1000, u: 2000, p: 1e6 }
  - { where: "x < 0", rho: 1000, u: 2000, p: 5e8 }
time: { end: 8e-4 }
