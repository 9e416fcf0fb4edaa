import { formulationVfroe } from "../../../src/methods/finite-volume/vfroe";

const geometries = ["cylindrical", "spherical", "axisymmetric"];
const states = (k) => [
  { rho: k, p: k },
  { rho: 0.3 * k, p: 0.1 * k },
];
const vanDerWaals = (k) => ({ eos: { type: "van-der-waals", a: 0.1 / k, b: 0.2 / k, R: 1, cv: 2.5 } });
const fluxes = Object.keys(formulationVfroe.fluxes).filter((flux) => flux !== "pvrs");

export default [
  {
    name: "vfroe fluxes",
    physics: (k) => ({ eos: { type: "stiffened", gamma: 1.6, pInf: 0.05 * k } }),
    states,
    geometries,
    schemes: [{ flux: "vfroe-tau-u-p" }, ...fluxes.map((flux) => ({ flux, reconstruction: "constant" }))],
  },
  {
    name: "vfroe in a real gas",
    physics: vanDerWaals,
    states,
    schemes: [{ flux: "vfroe" }, { flux: "vfroe-s-u-p" }],
  },
  {
    name: "energy correction",
    physics: vanDerWaals,
    states,
    geometries,
    schemes: [
      { energyCorrection: "switched", flux: "roe", variables: "characteristic", tracing: true },
      { energyCorrection: "always", flux: "hll", splitting: "strang" },
    ],
    exempt: { conservation: "it adds energy, which test/finite-volume/real-gas-schemes.test.ts accounts for" },
  },
  {
    name: "turbulent gas",
    physics: () => ({ model: "k-turbulence", eos: { type: "ideal", gamma: 1.4 } }),
    states: (k) => states(k).map((state, n) => ({ ...state, K: [0.1, 0.3][n] * k })),
    geometries,
    schemes: [{}, { flux: "vfroe-k", fallback: true }],
  },
];
