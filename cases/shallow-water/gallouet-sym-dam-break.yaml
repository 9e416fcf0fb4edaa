name: gallouet-sym-dam-break
about: A dam breaks over a wet bed
source: Gallouët, Hérard and Seguin, Calcolo 40 (2003)
# The paper gives no data for this case; all are our choice.
model: shallow-water
eos: { type: shallow-water, g: 2 }
grid: { cells: [1000], lower: [-5], upper: [5] }
initial:
  - { rho: 4, u: 0 }
  - { where: "x < 0", rho: 10, u: 0 }
time: { end: 0.7 }
