name: pons-tangential-099-09
about: Relativistic blast wave with tangential velocities 0.99 (left) and 0.9 (right)
source: Pons, Marti and Mueller 2000, J. Fluid Mech. 422, 125
model: srhd
eos: { type: ideal, gamma: 5/3 }
grid: { cells: [400], lower: [0], upper: [1] }
initial:
  - { rho: 1, u: 0, v: 0.9, p: 0.01 }
  - { where: "x < 0.5", rho: 1, u: 0, v: 0.99, p: 1000 }
time: { end: 0.4 }
