name: sedov
about: A point blast in cold gas, whose spherical shock reaches r = 1 at t = 1
source: Sedov 1959, Similarity and Dimensional Methods in Mechanics; the energy is that of Kamm and Timmes 2007
# Change gamma here and not in eos, so that the deposit follows it.
constants: { gamma: 1.4, energy: 0.851072 }
eos: { type: ideal, gamma: gamma }
grid: { cells: [240], lower: [0], upper: [1.2], geometry: spherical }
initial:
  - { rho: 1, p: 1e-8 }
  # The innermost two cells hold the whole energy, on any grid.
  - { where: "x < 2 * dx", rho: 1, p: "(gamma - 1) * energy / (4/3 * pi * (2 * dx)^3)" }
time: { end: 1 }
exact: { type: sedov, energy: energy }
