name: jenny-oblique-refraction
about: A Mach 2 shock refracts regularly at an interface that lies at 50 degrees
source: Jenny, Müller and Thomann 1997, J. Comput. Phys. 132, 91
# The gases and the domain are ours. The run starts from the exact pattern, whose node is at (x0, y0) and moves along
# the interface. Its rays have the slopes below, and the lower sides follow them.
constants:
  interface: "tan(50 * pi / 180)"
  reflected: "tan(34.00574942209 * pi / 180)"
  slip: "tan(64.75461962627 * pi / 180)"
  transmitted: "tan(69.5188640846 * pi / 180)"
  x0: 0.2
  y0: "x0 * interface"
  speed: 748.33147735479
  climb: "speed * interface"
materials:
  first: { type: ideal, gamma: 1.4, cv: 717.5 }
  second: { type: ideal, gamma: 1.2, cv: 717.5 }
grid: { cells: [100, 100], upper: [1, interface] }
initial:
  - { material: first, rho: 1, p: 1e5 }
  - { where: "x < x0", material: first, rho: "8 / 3", u: 467.70717, p: 450000 }
  - { where: "y - y0 < reflected * (x - x0) && x < x0", material: first, rho: 3.5690178, u: 385.36058, v: 122.05743, p: 678654.99 }
  - { where: "y - y0 < slip * (x - x0) && x < x0", material: second, rho: 21.266645, u: 278.71825, v: -104.10391, p: 678654.99 }
  - { where: "y - y0 < min(transmitted * (x - x0), interface * (x - x0))", material: second, rho: 5, p: 1e5 }
boundaries:
  x:
    - material: first
      rho: "y - y0 - climb * t < reflected * (x - x0 - speed * t) ? 3.5690178 : 8 / 3"
      u: "y - y0 - climb * t < reflected * (x - x0 - speed * t) ? 385.36058 : 467.70717"
      v: "y - y0 - climb * t < reflected * (x - x0 - speed * t) ? 122.05743 : 0"
      p: "y - y0 - climb * t < reflected * (x - x0 - speed * t) ? 678654.99 : 450000"
    - outflow
  y:
    - material: second
      massFraction: { first: "y - y0 - climb * t > slip * (x - x0 - speed * t)" }
      rho: "y - y0 - climb * t > slip * (x - x0 - speed * t) ? 3.5690178 : y - y0 - climb * t > transmitted * (x - x0 - speed * t) ? 21.266645 : 5"
      u: "y - y0 - climb * t > slip * (x - x0 - speed * t) ? 385.36058 : y - y0 - climb * t > transmitted * (x - x0 - speed * t) ? 278.71825 : 0"
      v: "y - y0 - climb * t > slip * (x - x0 - speed * t) ? 122.05743 : y - y0 - climb * t > transmitted * (x - x0 - speed * t) ? -104.10391 : 0"
      p: "y - y0 - climb * t > transmitted * (x - x0 - speed * t) ? 678654.99 : 1e5"
    - outflow
time: { end: 6e-4 }
