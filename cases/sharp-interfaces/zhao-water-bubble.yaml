name: zhao-water-bubble
about: A shock in water collapses a cylinder of gas
source: Zhao, Chen and Qiu, A hybrid WENO method with modified ghost fluid method for compressible two-medium flow problems, example 3.8
# Pressures are in bar and densities in kg/m^3. The domain is our choice.
materials:
  water: { type: stiffened, gamma: 7.15, pInf: 3309 }
  gas: { type: ideal, gamma: 1.4 }
grid: { cells: [280, 240], lower: [-4, -3], upper: [3, 3] }
initial:
  - { material: water, rho: 1000, p: 1 }
  - { where: "x < -1.2", material: water, rho: 1176.3333, u: 1.1692, p: 9120 }
  - { where: "r < 1", material: gas, rho: 1, p: 1 }
boundaries:
  x: [{ material: water, rho: 1176.3333, u: 1.1692, p: 9120 }, outflow]
  y: wall
scheme: { method: ghost-fluid }
time: { end: 0.481 }
output: { times: [0.06, 0.19, 0.357] }
