name: chargy-contact
about: A supersonic contact, at which every conservative scheme disturbs the pressure
source: Chargy, Abgrall, Fezoui and Larrouturou 1990, INRIA RR-1253
# The paper gives no heat capacities and no numbers for this problem.
materials:
  first: { type: ideal, gamma: 1.6, cv: 1 }
  second: { type: ideal, gamma: 1.2, cv: 1 }
grid: { cells: [101], lower: [-0.5], upper: [0.5] }
initial:
  - { material: second, rho: 1, u: 5, p: 1 }
  - { where: "x < 0", material: first, rho: 2, u: 5, p: 1 }
time: { end: 0.05 }
