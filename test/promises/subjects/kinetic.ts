const method = "kinetic";
const gas = {
  physics: () => ({ eos: { type: "ideal", gamma: 5 / 3 } }),
  states: (k) => [
    { rho: k, p: k },
    { rho: 0.6 * k, p: 0.5 * k },
  ],
};
const conservation = "moments of interpolated Maxwellians do not conserve; the drift is reported";
const lopsided = "triangles and tetrahedra cut every cell the same way";

export default [
  {
    ...gas,
    name: "kinetic, on a line",
    dimensions: [1],
    schemes: [{ method }, { method, quadrature: "gauss" }, { method, quadrature: "monte-carlo", samples: 40 }],
    // A mirror reverses the order in which quadrature points are summed.
    tolerance: { mirror: 1e-12 },
    exempt: { conservation },
  },
  {
    ...gas,
    name: "kinetic, on simplices",
    dimensions: [2, 3],
    schemes: [
      { method, quadrature: "gauss", moments: true },
      { method, quadrature: "trapezoid" },
    ],
    exempt: { conservation, mirror: lopsided },
  },
];
