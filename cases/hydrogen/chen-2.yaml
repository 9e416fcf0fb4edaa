name: chen-2
about: Ionised hydrogen drives a shock into cold molecular gas
source: Chen, Coleman, Blackman and Frank 2019, Solving the Riemann Problem for Realistic Astrophysical Fluids
# Units are cgs. The paper does not state its boundaries, so outflow is our choice.
eos: { type: hydrogen }
grid: { cells: [100], lower: [0], upper: [1e5] }
initial:
  - { rho: 1e-15, u: 0, T: 300 }
  - { where: "x < 5e4", rho: 1e-13, u: 0, T: 20000 }
time: { end: 0.012 }
