name: banks-bubble
about: A weak shock crosses a dense bubble in a JWL gas
source: Banks, Commun. Comput. Phys. 8 (2010), section 6
# Our choices: a uniform grid in place of the adaptive one, and a wall on the line of symmetry.
eos: { type: jwl, A: 692.5067, B: -0.044776, R1: 11.3, R2: 1.13, omega: 0.8938, rho0: 1 }
grid: { cells: [400, 400], lower: [0, 0], upper: [1, 1] }
initial:
  - { rho: 0.5, p: 1 }
  - { where: "x < 0.05", rho: 0.5505, u: 0.1915, p: 1.2 }
  # A cell that the bubble's edge cuts takes its density by area, and keeps the pressure.
  - where: "hypot(x - 0.5, y) < 0.25 + dx + dy"
    rho: "0.5 + 1.5 * max(0, min(1, 0.5 + (0.25^2 - (x - 0.5)^2 - y^2) / (2 * max(dx * abs(x - 0.5), dy * y))))"
    p: 1
boundaries: { y: [wall, outflow] }
time: { end: 0.31 }
output: { every: 0.2 }
