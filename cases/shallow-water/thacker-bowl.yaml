name: thacker-bowl
about: A tilted, flat surface circles in a parabolic bowl, wetting and drying its sides, for one period
source: Thacker, J. Fluid Mech. 107 (1981)
# The sizes are our choice: a bowl 0.1 deep at a radius of 1, whose water is off centre by 0.5.
model: shallow-water
constants: { depth: 0.1, shift: 0.5, omega: "sqrt(2 * 9.81 * depth)" }
eos: { type: shallow-water, g: 9.81 }
parameters: { bottom: "depth * r^2" }
grid: { cells: [200, 200], lower: [-2, -2], upper: [2, 2] }
initial:
  - { rho: "max(0, depth * (1 - (x - shift)^2 - y^2))", v: "shift * omega" }
boundaries: wall
time: { end: "2 * pi / omega" }
exact:
  rho: "max(0, depth * (1 - (x - shift * cos(omega * t))^2 - (y - shift * sin(omega * t))^2))"
