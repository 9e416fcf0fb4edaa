name: shock-bubble-3d
about: A Mach 1.22 shock in air rolls a sphere of helium up into a vortex ring
constants:
  mach: 1.22
  rho1: 1.204
  p1: 101325
  rho2: "rho1 * 6 * mach^2 / (mach^2 + 5)"
  u2: "sqrt(1.4 * p1 / rho1) * (mach - 1 / mach) / 1.2"
  p2: "p1 * (7 * mach^2 - 1) / 6"
materials:
  air: { type: ideal, gamma: 1.4, R: 287 }
  helium: { type: ideal, gamma: "5 / 3", R: 2077 }
grid: { cells: [128, 64, 64], lower: [0, -0.045, -0.045], upper: [0.18, 0.045, 0.045] }
initial:
  - { material: air, rho: rho1, p: p1 }
  - { where: "x < 0.015", material: air, rho: rho2, u: u2, p: p2 }
  - { where: "(x - 0.045)^2 + y^2 + z^2 < 0.025^2", material: helium, rho: 0.1664, p: p1 }
boundaries: { x: outflow, y: wall, z: wall }
time: { end: 5e-4 }
output: { every: 1.25e-4 }
