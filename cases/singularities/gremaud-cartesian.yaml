about: A smooth relativistic pulse steepens into a ring on a square grid
source: Gremaud and Sun (2014), figure 2
# The paper's light speed is 1 / beta, and ours is 1. Lengths and densities are its own; multiply our times by beta, and
# divide our velocities by beta, to get its figures. It only draws its initial data, so A, V and R are our choice.
model: srhd
constants: { beta: 0.7, M: 1, gamma: 4 / 3, A: 2, V: 0.7, R: 4 }
eos: { type: barotropic-power-law, gamma: gamma, sigma2: beta^2 / (gamma * M^2) }
grid: { cells: [400, 400], lower: [-10, -10], upper: [10, 10] }
initial:
  - { rho: 1 }
  - where: r < R
    rho: 1 + A * (1 - (r / R)^2)^2
    u: 16 * beta * V * x * r / R^2 * (1 - r / R)^2
    v: 16 * beta * V * y * r / R^2 * (1 - r / R)^2
time: { end: 5.75 / beta }
