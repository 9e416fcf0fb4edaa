name: shu-osher
about: A Mach 3 shock runs into a density wave and leaves fine structure behind
source: Shu and Osher 1989, J. Comput. Phys. 83, 32
eos: { type: ideal, gamma: 1.4 }
grid: { cells: [800], lower: [-5], upper: [5] }
initial:
  - { rho: "1 + 0.2 * sin(5 * x)", u: 0, p: 1 }
  - { where: "x < -4", rho: 3.857143, u: 2.629369, p: 10.33333 }
time: { end: 1.8 }
