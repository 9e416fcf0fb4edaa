name: shock-droplet
about: A Mach 2.4 shock in air flattens a column of water 4.8 mm across, and strips its rim
constants:
  mach: 2.4
  rho1: 1.204
  p1: 101325
  rho2: "rho1 * 6 * mach^2 / (mach^2 + 5)"
  u2: "sqrt(1.4 * p1 / rho1) * (mach - 1 / mach) / 1.2"
  p2: "p1 * (7 * mach^2 - 1) / 6"
materials:
  air: { type: ideal, gamma: 1.4 }
  water: { type: stiffened, gamma: 4.4, pInf: 6e8 }
grid: { cells: [288, 192], lower: [-0.012, -0.012], upper: [0.024, 0.012] }
initial:
  - { material: air, rho: rho1, p: p1 }
  - { where: "x < -0.004", material: air, rho: rho2, u: u2, p: p2 }
  - { where: "x^2 + y^2 < 0.0024^2", material: water, rho: 1000, p: p1 }
time: { end: 8e-5 }
output: { every: 2e-5 }
