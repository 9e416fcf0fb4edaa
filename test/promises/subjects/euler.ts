import { formulationEuler } from "../../../src/methods/finite-volume/euler";
import { integrators } from "../../../src/methods/integrators";
import { reconstructions } from "../../../src/methods/reconstructions";

const geometries = ["cylindrical", "spherical", "axisymmetric"];
const states = (k) => [
  { rho: k, p: k },
  { rho: 0.3 * k, p: 0.1 * k },
];

export default [
  {
    name: "ideal gas",
    physics: () => ({ eos: { type: "ideal", gamma: 1.4 } }),
    states,
    geometries,
    schemes: [
      {},
      ...Object.keys(formulationEuler.fluxes).map((flux) => ({ flux })),
      ...Object.keys(reconstructions).map((reconstruction) => ({ reconstruction })),
      ...Object.keys(integrators).map((integrator) => ({ integrator })),
      { variables: "characteristic" },
      { splitting: "strang" },
    ],
  },
  {
    name: "stiffened gas",
    physics: (k) => ({ eos: { type: "stiffened", gamma: 3.1, pInf: 0.2 * k } }),
    states,
    geometries,
    schemes: [{ reconstruction: "weno5", variables: "primitive", integrator: "rk4", splitting: "strang" }, {}],
  },
];
