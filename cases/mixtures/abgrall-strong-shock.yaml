name: abgrall-strong-shock
about: A Mach 8 shock leaves an interface between two gases
source: Abgrall 1996, J. Comput. Phys. 125, 150
# The heat capacities, the place of the jump and the end time are ours. The paper's table heads the velocity "-u".
materials:
  driver: { type: ideal, gamma: 1.6, cv: 1 }
  driven: { type: ideal, gamma: 1.4, cv: 1 }
grid: { cells: [5001] }
initial:
  - { material: driven, rho: 2, u: -1, p: 0.1 }
  - { where: "x < 0.5", material: driver, rho: 1, p: 10 }
time: { end: 0.1 }
