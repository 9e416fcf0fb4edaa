name: kamm-sod-reversed
about: The mirror image of Sod's shock tube
source: Kamm 2015, LA-UR-15-21616
eos: { type: ideal, gamma: 1.4 }
grid: { cells: [100], lower: [0], upper: [1] }
initial:
  - { rho: 1, u: 0, p: 1 }
  - { where: "x < 0.5", rho: 0.125, u: 0, p: 0.1 }
time: { end: 0.25 }
