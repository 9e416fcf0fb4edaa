import { splittings } from "../../../src/methods/finite-difference/scheme";

const method = "finite-difference";

export default [
  {
    name: "finite differences",
    physics: (k) => ({ eos: { type: "stiffened", gamma: 1.6, pInf: 0.05 * k } }),
    states: (k) => [
      { rho: k, p: k },
      { rho: 0.3 * k, p: 0.1 * k },
    ],
    geometries: ["cylindrical", "spherical", "axisymmetric"],
    schemes: [
      { method },
      ...Object.keys(splittings).map((flux) => ({ method, flux, reconstruction: "weno5" })),
      { method, reconstruction: "hybrid-roots", integrator: "rk4" },
    ],
  },
];
