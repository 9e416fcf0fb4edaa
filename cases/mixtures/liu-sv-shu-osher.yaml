name: liu-sv-shu-osher
about: A stiffened gas drives a shock into waves of density in another gas
source: Liu, Xu and Chen, High-order spectral volume scheme for multi-component flows using non-oscillatory kinetic flux, example 4
# The density on the left is as printed; Shu and Osher have 3.857143. The open ends are ours.
materials:
  driver: { type: stiffened, gamma: 1.4, pInf: 1 }
  gas: { type: ideal, gamma: 1.6 }
grid: { cells: [400], lower: [-5], upper: [5] }
initial:
  - { material: gas, rho: "1 + 0.2 * sin(5 * x)", p: 1 }
  - { where: "x < -4", material: driver, rho: 3.857134, u: 2.629369, p: 10.33333 }
time: { end: 1.8 }
