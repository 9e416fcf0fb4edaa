name: chargy-osher-counter
about: A jump where Osher's flux, fully coupled, makes a mass fraction negative in one step
source: Chargy, Abgrall, Fezoui and Larrouturou 1990, INRIA RR-1253
# The paper gives no heat capacities and no end time.
materials:
  first: { type: ideal, gamma: 1.4, cv: 1 }
  second: { type: ideal, gamma: 1.4, cv: 1 }
grid: { cells: [101], lower: [-0.5], upper: [0.5] }
initial:
  - { material: second, rho: "1.4^5", p: "1.4^6" }
  - { where: "x < 0", material: first, rho: 1, u: 2, p: "1 / 1.4" }
time: { end: 0.1 }
