name: kamm-sod
about: Sod's shock tube, run to t = 0.25
source: Kamm 2015, LA-UR-15-21616
eos: { type: ideal, gamma: 1.4 }
grid: { cells: [100], lower: [0], upper: [1] }
initial:
  - { rho: 0.125, u: 0, p: 0.1 }
  - { where: "x < 0.5", rho: 1, u: 0, p: 1 }
time: { end: 0.25 }
