name: chen-2-gamma-high
about: The states of chen-2 in a perfect gas of gamma 1.667, given as a table
source: Chen, Coleman, Blackman and Frank 2019, Solving the Riemann Problem for Realistic Astrophysical Fluids
# Units are cgs, and mu is 1.3. Our table reaches lower than the paper's, whose edge is the right state.
eos:
  type: tabulated
  from: { type: ideal, gamma: 1.667, R: 1.380649e-16 / (1.3 * 1.6605390666e-24) }
  ranges: { rho: [1e-16, 1e-10], p: [1e-6, 400] }
grid: { cells: [100], lower: [0], upper: [1e5] }
initial:
  - { rho: 1e-15, u: 0, T: 300 }
  - { where: "x < 5e4", rho: 1e-13, u: 0, T: 20000 }
time: { end: 0.012 }
