name: kelvin-helmholtz
about: Two shear layers roll up into vortices
source: McNally, Lyra and Passy 2012, Astrophys. J. Suppl. 201, 18
constants: { width: 0.025 }
eos: { type: ideal, gamma: 5/3 }
grid: { cells: [256, 256], lower: [0, 0], upper: [1, 1] }
initial:
  - rho: 1 + 0.5 * exp((0.25 - abs(y - 0.5)) / width)
    u: 0.5 - 0.5 * exp((0.25 - abs(y - 0.5)) / width)
    v: 0.01 * sin(4 * pi * x)
    p: 2.5
  - where: abs(y - 0.5) < 0.25
    rho: 2 - 0.5 * exp((abs(y - 0.5) - 0.25) / width)
    u: -0.5 + 0.5 * exp((abs(y - 0.5) - 0.25) / width)
    v: 0.01 * sin(4 * pi * x)
    p: 2.5
boundaries: periodic
time: { end: 2 }
output: { every: 0.5 }
