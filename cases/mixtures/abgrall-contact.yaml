name: abgrall-contact
about: An interface between helium and air moves at uniform pressure
source: Abgrall 1996, J. Comput. Phys. 125, 150
# The gases are the paper's, the states ours.
constants: { speed: 0.5 }
materials:
  helium: { type: ideal, gamma: 1.67, cv: 2420 }
  air: { type: ideal, gamma: 1.4, cv: 732 }
grid: { cells: [100] }
initial:
  - { material: air, rho: 1, u: speed, p: 1 }
  - { where: "x < 0.5", material: helium, rho: 0.138, u: speed, p: 1 }
time: { end: 0.2 }
