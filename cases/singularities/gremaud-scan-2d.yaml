about: One point of the scan for shocks over Mach number and light speed, in cylindrical flow
source: Gremaud and Sun (2014), figure 7
# The paper's light speed is 1 / beta, and ours is 1. Lengths and densities are its own; multiply our times by beta, and
# divide our velocities by beta, to get its figures. It only draws its initial data, so A, V and R are our choice.
# The run lasts until sound is past r = 12, and the band is read as it passes r = 10. The scan is
#   hugoniot sweep gremaud-scan-2d --vary constants.M=0.25:2:0.25 --vary constants.betaOverM=0.05:0.7:0.05
model: srhd
constants: { M: 1, betaOverM: 0.35, beta: betaOverM * M, gamma: 4 / 3, A: 2, V: 0.7, R: 4 }
eos: { type: barotropic-power-law, gamma: gamma, sigma2: beta^2 / (gamma * M^2) }
grid: { cells: [320], upper: [10 * sqrt(2)], geometry: cylindrical }
initial:
  - { rho: 1 }
  - { where: x < R, rho: 1 + A * (1 - (x / R)^2)^2, u: 16 * beta * V * (x / R)^2 * (1 - x / R)^2 }
boundaries: { x: [wall, outflow] }
scheme: { method: glimm, traceUntil: 10 }
time: { end: (12 - R) * M / beta }
