name: jenny-convection
about: An interface with a jump in temperature, but none in density, moves at uniform pressure
source: Jenny, Müller and Thomann 1997, J. Comput. Phys. 132, 91
# The paper's temperature ratio implies equal heat capacities. Their value and the state are ours.
constants: { speed: 100 }
materials:
  first: { type: ideal, gamma: 1.4, cv: 717.5 }
  second: { type: ideal, gamma: 1.2, cv: 717.5 }
grid: { cells: [200], upper: [0.09] }
initial:
  - { material: second, rho: 1, u: speed, p: 1e5 }
  - { where: "x < 0.045", material: first, rho: 1, u: speed, p: 1e5 }
time: { end: 5.7e-5 }
