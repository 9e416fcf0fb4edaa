name: gallouet-sym-reservoir
about: A reservoir drains over a bump until its level is that of the crest
source: Gallouët, Hérard and Seguin, Calcolo 40 (2003), section 3.5
# The domain, the shape of the bump and the end time are our choice.
model: shallow-water
eos: { type: shallow-water, g: 2 }
parameters: { bottom: "max(0, 0.25 * (1 - x^2))" }
grid: { cells: [1000], lower: [-5], upper: [5] }
initial:
  - { level: 0.5 }
boundaries: { x: [wall, { rho: 0 }] }
time: { end: 1000 }
output: { every: 100 }
