about: A smooth relativistic pulse steepens into a cylindrical shock
source: Gremaud and Sun (2014), figure 2
# The paper's light speed is 1 / beta, and ours is 1. Lengths and densities are its own; multiply our times by beta, and
# divide our velocities by beta, to get its figures. It only draws its initial data, so A, V and R are our choice.
model: srhd
constants: { beta: 0.7, M: 1, gamma: 4 / 3, A: 2, V: 0.7, R: 4 }
eos: { type: barotropic-power-law, gamma: gamma, sigma2: beta^2 / (gamma * M^2) }
grid: { cells: [200], upper: [10 * sqrt(2)], geometry: cylindrical }
initial:
  - { rho: 1 }
  - { where: x < R, rho: 1 + A * (1 - (x / R)^2)^2, u: 16 * beta * V * (x / R)^2 * (1 - x / R)^2 }
boundaries: { x: [wall, outflow] }
time: { end: 5.75 / beta }
