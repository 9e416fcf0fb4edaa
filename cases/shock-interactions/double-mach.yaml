name: double-mach
about: A Mach 10 shock reflects from a 30 degree wedge, which lies along the lower side
source: Woodward and Colella 1984, J. Comput. Phys. 54, 115
eos: { type: ideal, gamma: 1.4 }
grid: { cells: [720, 180], lower: [0, 0], upper: [4, 1] }
initial:
  - { rho: 1.4, p: 1 }
  - { where: "x < 1/6 + y / sqrt(3)", rho: 8, u: "8.25 * sqrt(3) / 2", v: -4.125, p: 116.5 }
boundaries:
  x:
    - { rho: 8, u: "8.25 * sqrt(3) / 2", v: -4.125, p: 116.5 }
    - outflow
  y:
    - { where: "x < 1/6", rho: 8, u: "8.25 * sqrt(3) / 2", v: -4.125, p: 116.5, otherwise: wall }
    # The upper side follows the undisturbed shock.
    - rho: "x < 1/6 + (y + 20 * t) / sqrt(3) ? 8 : 1.4"
      u: "x < 1/6 + (y + 20 * t) / sqrt(3) ? 8.25 * sqrt(3) / 2 : 0"
      v: "x < 1/6 + (y + 20 * t) / sqrt(3) ? -4.125 : 0"
      p: "x < 1/6 + (y + 20 * t) / sqrt(3) ? 116.5 : 1"
time: { end: 0.2 }
