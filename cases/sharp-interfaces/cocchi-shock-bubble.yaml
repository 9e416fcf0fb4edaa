name: cocchi-shock-bubble
about: A piston drives a shock through water onto a cylinder of gas
source: Cocchi and Saurel 1997, J. Comput. Phys. 137, 265
# The densities, the bubble's centre and the sides are our choice. The inflow is the state behind the shock of a
# piston at 300 m/s.
materials:
  gas: { type: ideal, gamma: 1.4 }
  water: { type: stiffened, gamma: 5.5, pInf: 4.921154e8 }
grid: { cells: [140, 140], upper: [1, 0.5] }
initial:
  - { material: water, rho: 998, p: 1e7 }
  - { where: "(x - 0.5)^2 + y^2 < 0.27^2", material: gas, rho: 116.14, p: 1e7 }
boundaries:
  x: [{ material: water, rho: 1153.86093424212, u: 300, p: 674950390.664458 }, outflow]
  y: [wall, outflow]
scheme: { method: front-tracking }
time: { end: 350e-6 }
output: { every: 175e-6 }
