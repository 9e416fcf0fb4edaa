const gas = (k) => [
  { rho: k, p: k },
  { rho: 0.3 * k, p: 0.2 * k },
];
const densities = (k) => [{ rho: 0.5 * k }, { rho: 0.1 * k }];
const subject = (name, physics, states, geometries = ["spherical"]) => ({
  name: `glimm, ${name}`,
  physics,
  states,
  geometries,
  dimensions: [1],
  schemes: [{ method: "glimm" }, { method: "glimm", hybrid: false }],
  exempt: {
    mirror: "every cell is sampled on the same side in a step",
    conservation: "samples conserve only on average; the drift is reported",
  },
});
const ideal = { type: "ideal", gamma: 1.4 };

export default [
  subject("ideal gas", () => ({ eos: ideal }), gas, ["cylindrical", "spherical"]),
  subject("real gas", (k) => ({ eos: { type: "noble-abel", gamma: 1.4, b: 0.2 / k } }), gas),
  subject("relativistic gas", () => ({ model: "srhd", eos: { type: "mathews" } }), gas),
  subject("radiation", () => ({ model: "srhd", eos: { type: "linear-barotropic", k: 3 ** -0.5 } }), densities),
  subject("shallow water", (k) => ({ model: "shallow-water", eos: { type: "shallow-water", g: 2 / k } }), densities, [
    "cylindrical",
  ]),
  subject(
    "turbulent gas",
    () => ({ model: "k-turbulence", eos: ideal }),
    (k) => gas(k).map((state) => ({ ...state, K: 0.3 * state.rho })),
  ),
];
