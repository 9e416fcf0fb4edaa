name: chargy-sod-mixed
about: Sod's tube between two mixtures of the same gases
source: Chargy, Abgrall, Fezoui and Larrouturou 1990, INRIA RR-1253
# The paper gives no heat capacities.
materials:
  first: { type: ideal, gamma: 1.4, cv: 1 }
  second: { type: ideal, gamma: 1.4, cv: 1 }
grid: { cells: [101], lower: [-0.5], upper: [0.5] }
initial:
  - { massFraction: { first: 0.25, second: 0.75 }, rho: 0.125, p: 0.1 }
  - { where: "x < 0", massFraction: { first: 0.75, second: 0.25 }, rho: 1, p: 1 }
time: { end: 0.21 }
