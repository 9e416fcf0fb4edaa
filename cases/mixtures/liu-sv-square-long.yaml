name: liu-sv-square-long
about: A slab of dense gas is carried fifty times round a periodic tube
source: Liu, Xu and Chen, High-order spectral volume scheme for multi-component flows using non-oscillatory kinetic flux, example 3
materials:
  dense: { type: ideal, gamma: 1.6 }
  light: { type: stiffened, gamma: 1.4, pInf: 1 }
grid: { cells: [40] }
initial:
  - { material: light, rho: 0.1, u: 1, p: 1 }
  - { where: "abs(x - 0.5) < 0.25", material: dense, rho: 1.1, u: 1, p: 1 }
boundaries: periodic
time: { end: 50 }
exact: { rho: "abs(x - t - floor(x - t) - 0.5) < 0.25 ? 1.1 : 0.1", u: 1, p: 1 }
