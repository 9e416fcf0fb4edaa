name: gallouet-4-1
about: A shock tube in a van der Waals gas
source: Gallouët, Hérard and Seguin, Int. J. Numer. Meth. Fluids 39 (2002), case 4.1
# The domain is our choice.
eos: { type: van-der-waals, a: 1684.54, b: 0.001692, R: 461.5, cv: 1401.88 }
grid: { cells: [100], lower: [-5], upper: [5] }
initial:
  - { rho: 111.11, u: 0, p: 21770768 }
  - { where: "x < 0", rho: 333.33, u: 0, p: 37311358 }
time: { end: 5e-3 }
