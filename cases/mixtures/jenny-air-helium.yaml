name: jenny-air-helium
about: The shock of Sod's tube passes from air into helium
source: Jenny, Müller and Thomann 1997, J. Comput. Phys. 132, 91
# The run starts at the impact. The domain, the end time and the helium, at the still air's temperature, are ours.
materials:
  air: { type: ideal, gamma: 1.4, R: "8314.46 / 28.97" }
  helium: { type: ideal, gamma: 1.667, R: "8314.46 / 4" }
grid: { cells: [100], lower: [-0.5], upper: [0] }
initial:
  - { material: helium, rho: 0.01725923369, p: 1e4 }
  - { where: "x < -0.3", material: air, rho: 0.26557339161915, u: 293.28568216069, p: 30312.9581305 }
time: { end: 1.725e-4 }
