name: gallouet-sym-k-sod
about: Sod's tube with turbulent kinetic energy
source: Gallouët, Hérard and Seguin, Calcolo 40 (2003), section 5.5
# The domain and the end time are our choice.
model: k-turbulence
eos: { type: ideal, gamma: 1.4 }
grid: { cells: [200], lower: [-5], upper: [5] }
initial:
  - { rho: 0.125, u: 0, p: 1e4, K: 1000 }
  - { where: "x < 0", rho: 1, u: 0, p: 1e5, K: 100 }
time: { end: 6e-3 }
