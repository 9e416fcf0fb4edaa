name: jenny-bubble-2d
about: A square of another gas is carried diagonally at Mach 1.89
source: Jenny, Müller and Thomann 1997, J. Comput. Phys. 132, 91
# The gases, the square and the domain are ours.
materials:
  first: { type: ideal, gamma: 1.4, cv: 717.5 }
  second: { type: ideal, gamma: 1.2, cv: 717.5 }
grid: { cells: [100, 100], upper: [2e-3, 2e-3] }
initial:
  - { material: first, rho: 1, u: 500, v: 500, p: 1e5 }
  - { where: "max(abs(x - 7e-4), abs(y - 7e-4)) < 3e-4", material: second, rho: 1, u: 500, v: 500, p: 1e5 }
boundaries: periodic
time: { end: 1e-6 }
