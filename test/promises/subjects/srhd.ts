const geometries = ["cylindrical", "spherical", "axisymmetric"];
const gasStates = (k) => [
  { rho: k, p: 2 * k },
  { rho: 0.3 * k, p: 0.1 * k },
];
const densities = (k) => [{ rho: k }, { rho: 0.2 * k }];
const subject = (name, eos, states, schemes) => ({
  name,
  physics: (k) => ({ model: "srhd", eos: eos(k) }),
  states,
  geometries,
  schemes,
});

export default [
  subject("srhd ideal gas", () => ({ type: "ideal", gamma: 5 / 3 }), gasStates, [
    {},
    { flux: "hll", splitting: "strang" },
    { flux: "two-shock", integrator: "ssp-rk2" },
    { reconstruction: "weno5" },
  ]),
  {
    ...subject("srhd Mathews gas", () => ({ type: "mathews" }), gasStates, [{ flux: "godunov" }]),
    dimensions: [2],
  },
  {
    ...subject("srhd radiation", () => ({ type: "linear-barotropic", k: 3 ** -0.5 }), densities, [{}]),
    dimensions: [1, 3],
  },
  {
    ...subject(
      "srhd power law",
      (k) => ({ type: "barotropic-power-law", gamma: 1.5, sigma2: 0.3 / Math.sqrt(k) }),
      densities,
      [{}, { flux: "godunov" }],
    ),
    dimensions: [2],
  },
];
