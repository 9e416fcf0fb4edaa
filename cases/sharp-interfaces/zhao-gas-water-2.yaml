name: zhao-gas-water-2
about: Gas at 78100 bar drives a shock into water
source: Zhao, Chen and Qiu, A hybrid WENO method with modified ghost fluid method for compressible two-medium flow problems, example 3.6
# The paper's water, with its energy equation, is a stiffened gas.
materials:
  gas: { type: ideal, gamma: 1.4 }
  water: { type: stiffened, gamma: 7.15, pInf: 3.309e8 }
grid: { cells: [200], lower: [0], upper: [1] }
initial:
  - { material: water, rho: 1000, p: 1e5 }
  - { where: "x < 0.5", material: gas, rho: 1630, p: 7.81e9 }
scheme: { method: ghost-fluid }
time: { end: 1e-4 }
