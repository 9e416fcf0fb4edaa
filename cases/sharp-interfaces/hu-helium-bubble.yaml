name: hu-helium-bubble
about: A Mach 1.22 shock in air strikes a helium cylinder between walls
source: Hu and Khoo 2004, J. Comput. Phys. 198, 35, section 6.6
# Lengths are in mm, and the unit of time is 3.45 us. The shock arrives at t = 17.32, and the end is 427 us later.
# The domain is that of Liu, Yuan and Shu (2011).
materials:
  air: { type: ideal, gamma: 1.4 }
  helium: { type: ideal, gamma: 1.667 }
grid: { cells: [1300, 356], lower: [0, -44.5], upper: [325, 44.5] }
initial:
  - { material: air, rho: 1, p: 1 }
  - { where: "x < 100", material: air, rho: 1.3764, u: 0.394, p: 1.5698 }
  - { where: "(x - 150)^2 + y^2 < 25^2", material: helium, rho: 0.138, p: 1 }
boundaries: { x: outflow, y: wall }
scheme: { method: ghost-fluid }
time: { end: 141.12 }
