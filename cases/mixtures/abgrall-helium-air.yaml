name: abgrall-helium-air
about: Helium at 194 bar drives a shock into air
source: Abgrall 1996, J. Comput. Phys. 125, 150
# The domain and the end time are ours.
materials:
  helium: { type: ideal, gamma: 1.67, cv: 2420 }
  air: { type: ideal, gamma: 1.4, cv: 732 }
grid: { cells: [101] }
initial:
  - { material: air, rho: 1.16355, p: 1e5 }
  - { where: "x < 0.5", material: helium, rho: 14.54903, p: 194.3e5 }
time: { end: 2e-4 }
