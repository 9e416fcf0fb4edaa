name: dam-break-island
about: A dam breaks over a dry bed, and the flood parts round an island and comes back from the far wall
# All data are our choice.
model: shallow-water
parameters: { bottom: "1.5 * exp(-((x - 18)^2 + (y - 6)^2) / 4)" }
grid: { cells: [300, 120], lower: [0, 0], upper: [30, 12] }
initial:
  - { rho: 0 }
  - { where: "x < 8", level: 1.5 }
boundaries: wall
time: { end: 6 }
output: { every: 1 }
