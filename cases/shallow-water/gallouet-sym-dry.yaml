name: gallouet-sym-dry
about: Two streams of water part and leave a dry bed
source: Gallouët, Hérard and Seguin, Calcolo 40 (2003)
# The domain and the end time are our choice.
model: shallow-water
eos: { type: shallow-water, g: 2 }
grid: { cells: [5000], lower: [-5], upper: [5] }
initial:
  - { rho: 10, u: 15 }
  - { where: "x < 0", rho: 10, u: -15 }
time: { end: 0.15 }
