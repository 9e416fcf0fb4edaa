name: gallouet-4-2
about: A moving contact in a van der Waals gas, where conservative schemes disturb the pressure
source: Gallouët, Hérard and Seguin, Int. J. Numer. Meth. Fluids 39 (2002), case 4.2
# The domain is our choice, and so is the pressure, whose exponent is illegible.
eos: { type: van-der-waals, a: 1684.54, b: 0.001692, R: 461.5, cv: 1401.88 }
grid: { cells: [100], lower: [-5], upper: [5] }
initial:
  - { rho: 10, u: 100, p: 1e5 }
  - { where: "x < 0", rho: 1, u: 100, p: 1e5 }
time: { end: 6e-3 }
