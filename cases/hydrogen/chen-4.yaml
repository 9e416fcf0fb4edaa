name: chen-4
about: Two streams of ionised hydrogen part and recombine
source: Chen, Coleman, Blackman and Frank 2019, Solving the Riemann Problem for Realistic Astrophysical Fluids
# Units are cgs. The paper does not state its boundaries, so outflow is our choice.
eos: { type: hydrogen }
grid: { cells: [100], lower: [0], upper: [1e5] }
initial:
  - { rho: 2e-11, u: 30e5, T: 15000 }
  - { where: "x < 5e4", rho: 2e-11, u: -30e5, T: 15000 }
time: { end: 0.008 }
