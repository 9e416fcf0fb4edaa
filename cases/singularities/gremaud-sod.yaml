about: Sod's tube, with its three families of characteristics
source: Gremaud and Sun (2014), figures 3 and 4
# The paper gives neither gamma, the domain nor the time.
eos: { type: ideal, gamma: 1.4 }
grid: { cells: [200], lower: [-1], upper: [1] }
initial:
  - { rho: 0.125, p: 0.1 }
  - { where: x < 0, rho: 1, p: 1 }
scheme: { method: glimm }
time: { end: 0.4 }
