name: noh
about: Cold gas falls onto a point and is stopped by a shock, behind which the density is 64
source: Noh 1987, J. Comput. Phys. 72, 78
eos: { type: ideal, gamma: 5/3 }
grid: { cells: [400], lower: [0], upper: [1], geometry: spherical }
initial:
  - { rho: 1, u: -1, p: 1e-6 }
boundaries:
  # The inflow is compressed on its way in.
  x: [wall, { rho: "(1 + t / x)^2", u: -1, p: "1e-6 * (1 + t / x)^(10/3)" }]
time: { end: 0.6 }
exact: { type: noh }
