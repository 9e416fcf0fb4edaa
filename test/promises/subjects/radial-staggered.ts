export default [
  {
    name: "radial-staggered",
    physics: () => ({ model: "srhd", eos: { type: "linear-barotropic", k: 3 ** -0.5 } }),
    states: (k) => [{ rho: k }, { rho: 0.2 * k }],
    setting: (cells) => ({ grid: { cells, geometry: "spherical" } }),
    dimensions: [1],
    geometries: ["spherical"],
    schemes: [{ method: "radial-staggered" }, { method: "radial-staggered", cfl: 0.8 }],
    exempt: {
      mirror: "a radius has no mirror image",
      conservation: "a value is written and read back with different weights; the drift is reported",
    },
  },
];
