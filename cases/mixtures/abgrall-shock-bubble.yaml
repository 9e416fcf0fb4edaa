name: abgrall-shock-bubble
about: A Mach 1.22 shock in air crosses a slab of helium
source: Abgrall 1996, J. Comput. Phys. 125, 150
# The domain is ours.
materials:
  air: { type: ideal, gamma: 1.4, cv: 0.72 }
  helium: { type: ideal, gamma: 1.67, cv: 2.42 }
grid: { cells: [201] }
initial:
  - { material: air, rho: 1, p: 1 }
  - { where: "x < 0.25", material: air, rho: 1.3765, u: 0.3948, p: 1.57 }
  - { where: "x > 0.4 && x < 0.6", material: helium, rho: 0.138, p: 1 }
time: { end: 0.35 }
