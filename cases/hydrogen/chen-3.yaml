name: chen-3
about: Two streams of molecular hydrogen collide and dissociate
source: Chen, Coleman, Blackman and Frank 2019, Solving the Riemann Problem for Realistic Astrophysical Fluids
# Units are cgs. The paper does not state its boundaries, so outflow is our choice.
eos: { type: hydrogen }
grid: { cells: [100], lower: [0], upper: [1e5] }
initial:
  - { rho: 1e-15, u: -60e5, T: 800 }
  - { where: "x < 5e4", rho: 2e-15, u: 40e5, T: 800 }
time: { end: 0.1 }
