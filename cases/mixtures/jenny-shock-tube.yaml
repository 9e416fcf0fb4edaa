name: jenny-shock-tube
about: Sod's tube with gamma 1.4 and 1.2, in SI units
source: Jenny, Müller and Thomann 1997, J. Comput. Phys. 132, 91
# The paper's temperature ratio implies equal heat capacities. Their value and the place of the jump are ours.
materials:
  first: { type: ideal, gamma: 1.4, cv: 717.5 }
  second: { type: ideal, gamma: 1.2, cv: 717.5 }
grid: { cells: [200], upper: [0.09] }
initial:
  - { material: second, rho: 0.125, p: 1e4 }
  - { where: "x < 0.045", material: first, rho: 1, p: 1e5 }
time: { end: 7e-5 }
