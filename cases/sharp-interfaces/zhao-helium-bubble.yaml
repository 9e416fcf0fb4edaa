name: zhao-helium-bubble
about: A Mach 1.22 shock in air strikes a helium cylinder
source: Zhao, Chen and Qiu, A hybrid WENO method with modified ghost fluid method for compressible two-medium flow problems, example 3.7
# The domain is our choice. The paper prints the shock at x = 1.2, beyond the bubble.
materials:
  air: { type: ideal, gamma: 1.4 }
  helium: { type: ideal, gamma: "5/3" }
grid: { cells: [280, 240], lower: [-3, -3], upper: [4, 3] }
initial:
  - { material: air, rho: 1, p: 1 }
  - { where: "x < -1.2", material: air, rho: 1.3764, u: 0.394, p: 1.5698 }
  - { where: "r < 1", material: helium, rho: 0.138, p: 1 }
boundaries:
  x: [{ material: air, rho: 1.3764, u: 0.394, p: 1.5698 }, outflow]
  y: wall
scheme: { method: ghost-fluid }
time: { end: 4 }
output: { times: [0.5, 1, 2] }
