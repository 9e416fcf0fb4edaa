name: cai-jet
about: A light jet at 0.99 c and Mach 50 runs along a field with a plasma beta of 0.001
source: Cai, Qiu and Wu 2024, Provably convergent and robust Newton-Raphson method for relativistic MHD
model: srmhd
constants:
  pressure: 2.353624e-5
  field: sqrt(2000 * pressure)
eos: { type: ideal, gamma: 5 / 3 }
# The direction of the field, the densities, the nozzle and the sides are our choice. Half of the jet is computed.
grid: { cells: [240, 500], lower: [0, 0], upper: [10, 25] }
initial:
  - { rho: 1, p: pressure, By: field }
boundaries:
  x: [wall, outflow]
  y: [{ where: "x < 0.5", rho: 0.1, v: 0.99, p: pressure, By: field, otherwise: outflow }, outflow]
time: { end: 30 }
