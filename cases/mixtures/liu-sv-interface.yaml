name: liu-sv-interface
about: An interface between a stiffened and an ideal gas moves at uniform pressure
source: Liu, Xu and Chen, High-order spectral volume scheme for multi-component flows using non-oscillatory kinetic flux, example 2
# The domain and its open ends are ours.
materials:
  stiff: { type: stiffened, gamma: 1.4, pInf: 1 }
  gas: { type: ideal, gamma: 1.9 }
grid: { cells: [100] }
initial:
  - { material: gas, rho: 0.125, u: 1, p: 1 }
  - { where: "x < 0.5", material: stiff, rho: 1, u: 1, p: 1 }
time: { end: 0.1 }
