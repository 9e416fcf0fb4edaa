name: chen-5
about: A faster collision of molecular hydrogen, which partly ionises it
source: Chen, Coleman, Blackman and Frank 2019, Solving the Riemann Problem for Realistic Astrophysical Fluids
# Units are cgs. The paper does not state its boundaries, so outflow is our choice.
eos: { type: hydrogen }
grid: { cells: [100], lower: [0], upper: [1e5] }
initial:
  - { rho: 1e-15, u: -65e5, T: 500 }
  - { where: "x < 5e4", rho: 1.2e-15, u: 55e5, T: 500 }
time: { end: 0.07 }
