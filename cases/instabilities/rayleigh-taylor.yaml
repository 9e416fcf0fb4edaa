name: rayleigh-taylor
about: Heavy gas sinks through light gas in one mushroom
source: Liska and Wendroff 2003, SIAM J. Sci. Comput. 25, 995, in the form of the Athena test suite
constants: { g: 0.1 }
eos: { type: ideal, gamma: 1.4 }
gravity: [0, -g]
grid: { cells: [64, 192], lower: [-0.25, -0.75], upper: [0.25, 0.75] }
initial:
  - rho: "y > 0 ? 2 : 1"
    v: 0.01 * (1 + cos(4 * pi * x)) * (1 + cos(4 * pi * y / 3)) / 4
    p: "2.5 - (y > 0 ? 2 : 1) * g * y"
boundaries: { x: periodic, y: wall }
time: { end: 12.75 }
output: { every: 4.25 }
