name: chargy-stiff-16-12
about: A pressure ratio of 1000, with gamma 1.6 on the left and 1.2 on the right
source: Chargy, Abgrall, Fezoui and Larrouturou 1990, INRIA RR-1253
# The paper gives no heat capacities and no end time.
materials:
  first: { type: ideal, gamma: 1.6, cv: 1 }
  second: { type: ideal, gamma: 1.2, cv: 1 }
grid: { cells: [101], lower: [-0.5], upper: [0.5] }
initial:
  - { material: second, rho: 0.125, p: 1 }
  - { where: "x < 0", material: first, rho: 1, p: 1000 }
time: { end: 0.005 }
