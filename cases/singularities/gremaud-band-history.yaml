about: The band of characteristics of a slowly forming shock, over time
source: Gremaud and Sun (2014), figure 8
# The paper's light speed is 1 / beta, and ours is 1. Lengths and densities are its own; multiply our times by beta, and
# divide our velocities by beta, to get its figures. It only draws its initial data, so A, V and R are our choice.
# So is the length of the domain. The caption has beta = 0.7, where the text has beta / M = 0.7.
model: srhd
constants: { beta: 0.175, M: 0.25, gamma: 4 / 3, A: 2, V: 0.7, R: 4 }
eos: { type: barotropic-power-law, gamma: gamma, sigma2: beta^2 / (gamma * M^2) }
grid: { cells: [320], upper: [20 * sqrt(2)], geometry: cylindrical }
initial:
  - { rho: 1 }
  - { where: x < R, rho: 1 + A * (1 - (x / R)^2)^2, u: 16 * beta * V * (x / R)^2 * (1 - x / R)^2 }
boundaries: { x: [wall, outflow] }
scheme: { method: glimm }
time: { end: 5.5 / beta }
