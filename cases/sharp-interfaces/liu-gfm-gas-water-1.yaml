name: liu-gfm-gas-water-1
about: Gas at 8000 bar drives a shock into water
source: Liu, Yuan and Shu 2011, A conservative modification to the ghost fluid method for compressible multiphase flows, example 4.4
# The paper gives no EOS for water; this is that of Zhao, Chen and Qiu.
materials:
  gas: { type: ideal, gamma: 1.4 }
  water: { type: stiffened, gamma: 7.15, pInf: 3.309e8 }
grid: { cells: [200], lower: [0], upper: [1] }
initial:
  - { material: water, rho: 1000, p: 1e5 }
  - { where: "x < 0.5", material: gas, rho: 1270, p: 8e8 }
scheme: { method: ghost-fluid }
time: { end: 1.6e-4 }
