import { formulationShallowWater } from "../../../src/methods/finite-volume/shallow-water";

const water = (k) => ({ model: "shallow-water", eos: { type: "shallow-water", g: 2 / k } });
const schemes = [{}, ...Object.keys(formulationShallowWater.fluxes).map((flux) => ({ flux }))];

export default [
  {
    name: "shallow water",
    physics: water,
    states: (k) => [{ rho: 0.5 * k }, { rho: 0.1 * k }],
    dimensions: [1, 2],
    geometries: ["cylindrical"],
    schemes: [...schemes, { reconstruction: "weno5" }],
  },
  {
    name: "shallow water on a dry, uneven bed",
    physics: (k) => ({ ...water(k), parameters: { bottom: `${k} * 0.1 * cos(4 * x) * cos(3 * y)` } }),
    states: (k) => [{ rho: 0.5 * k }, { rho: 0 }],
    dimensions: [1, 2],
    schemes: [{}, { flux: "godunov" }, { splitting: "strang" }],
    exempt: { axes: "the bed is not the same along every axis" },
  },
];
