name: cai-blast
about: A cylindrical blast in a field so strong that the plasma beta around it is 2.5e-10
source: Cai, Qiu and Wu 2024, Provably convergent and robust Newton-Raphson method for relativistic MHD
model: srmhd
constants: { field: 2000 }
eos: { type: ideal, gamma: 4 / 3 }
# The paper gives the field, beta and the grid. The domain, the states and their taper are our choice.
grid: { cells: [400, 400], lower: [-6, -6], upper: [6, 6] }
initial:
  - { rho: 1e-4, p: 5e-4, Bx: field }
  - { where: "r < 1", rho: 1e-4 + (1e-2 - 1e-4) * (1 - r) / 0.2, p: 5e-4 + (1 - 5e-4) * (1 - r) / 0.2, Bx: field }
  - { where: "r < 0.8", rho: 1e-2, p: 1, Bx: field }
time: { end: 4 }
