name: isentropic-vortex
about: A smooth vortex drifts along the diagonal without changing, to measure the order of a scheme in 2D
source: Shu 1998, in Lecture Notes in Mathematics 1697, in a box twice as wide, so that its tails vanish at the sides
constants:
  gamma: 1.4
  swirl: 5 / (2 * pi)
  dip: (gamma - 1) * swirl^2 / (2 * gamma) # of the temperature p / rho
eos: { type: ideal, gamma: gamma }
grid: { cells: [200, 200], lower: [-10, -10], upper: [10, 10] }
initial:
  - rho: (1 - dip * exp(1 - x^2 - y^2))^(1 / (gamma - 1))
    u: 1 - swirl * y * exp((1 - x^2 - y^2) / 2)
    v: 1 + swirl * x * exp((1 - x^2 - y^2) / 2)
    p: (1 - dip * exp(1 - x^2 - y^2))^(gamma / (gamma - 1))
boundaries: periodic
time: { end: 2 }
exact:
  rho: (1 - dip * exp(1 - ((x - t + 10) % 20 - 10)^2 - ((y - t + 10) % 20 - 10)^2))^(1 / (gamma - 1))
  u: 1 - swirl * ((y - t + 10) % 20 - 10) * exp((1 - ((x - t + 10) % 20 - 10)^2 - ((y - t + 10) % 20 - 10)^2) / 2)
  v: 1 + swirl * ((x - t + 10) % 20 - 10) * exp((1 - ((x - t + 10) % 20 - 10)^2 - ((y - t + 10) % 20 - 10)^2) / 2)
  p: (1 - dip * exp(1 - ((x - t + 10) % 20 - 10)^2 - ((y - t + 10) % 20 - 10)^2))^(gamma / (gamma - 1))
