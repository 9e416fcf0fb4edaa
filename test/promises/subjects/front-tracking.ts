const method = "front-tracking";

export default [
  {
    name: "tracked front",
    physics: (k) => ({
      materials: { gas: { type: "ideal", gamma: 1.4 }, liquid: { type: "stiffened", gamma: 3.1, pInf: 0.2 * k } },
    }),
    states: (k) => [
      { material: "gas", rho: k, p: k },
      { material: "liquid", rho: 2 * k, p: 0.3 * k },
    ],
    dimensions: [1, 2],
    geometries: ["cylindrical", "spherical"],
    schemes: [{ method }, { method, splitting: "strang", flux: "godunov", reconstruction: "constant" }],
    // Markers are counted from the lower end, so mirrored positions round differently.
    tolerance: { mirror: 1e-12 },
    exempt: {
      conservation: "the nodes beside the front are interpolated; the drift is reported",
    },
  },
];
