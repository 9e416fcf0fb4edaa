# A light, supersonic beam in pressure balance with its surroundings. The gas and the domain are ours.
name: relativistic-jet
about: An axisymmetric jet at Lorentz factor 7 bores into gas a hundred times as dense
source: after Marti et al. 1997, Astrophys. J. 479, 151
model: srhd
eos: { type: ryu-chattopadhyay }
grid: { cells: [120, 320], lower: [0, 0], upper: [12, 32], geometry: axisymmetric }
initial:
  - { rho: 1, p: 1.7e-4 }
boundaries:
  x: [wall, outflow]
  y: [{ where: "x < 1", otherwise: outflow, rho: 0.01, v: 0.99, p: 1.7e-4 }, outflow]
time: { end: 48 }
