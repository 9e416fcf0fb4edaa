name: chen-blast-2d
about: A disc of ionised hydrogen drives a dense shell into cold gas, and recombines as it cools
source: Chen, Coleman, Blackman and Frank 2019, Solving the Riemann Problem for Realistic Astrophysical Fluids
# Units are cgs. The end time and the boundaries are our choice.
eos: { type: hydrogen }
grid: { cells: [200, 200], lower: [-1e5, -1e5], upper: [1e5, 1e5] }
initial:
  - { rho: 1e-15, T: 300 }
  - { where: "r < 2e4", rho: 1e-13, T: 20000 }
time: { end: 0.02 }
