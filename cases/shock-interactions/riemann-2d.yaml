name: riemann-2d
about: Four shocks meet at a point and drive a jet along the diagonal
source: Schulz-Rinne, Collins and Glaz 1993, SIAM J. Sci. Comput. 14, 1394, configuration 3, with the corner moved to 0.8
eos: { type: ideal, gamma: 1.4 }
grid: { cells: [300, 300], lower: [0, 0], upper: [1, 1] }
initial:
  - { rho: 1.5, u: 0, v: 0, p: 1.5 }
  - { where: "x < 0.8", rho: 0.5323, u: 1.206, v: 0, p: 0.3 }
  - { where: "y < 0.8", rho: 0.5323, u: 0, v: 1.206, p: 0.3 }
  - { where: "x < 0.8 && y < 0.8", rho: 0.138, u: 1.206, v: 1.206, p: 0.029 }
time: { end: 0.8 }
