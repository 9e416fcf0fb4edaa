const method = "ghost-fluid";
const physics = (k) => ({
  materials: { gas: { type: "ideal", gamma: 1.4 }, liquid: { type: "stiffened", gamma: 3, pInf: 0.05 * k } },
});
const states = (k) => [
  { material: "gas", rho: k, p: 0.6 * k },
  { material: "liquid", rho: 0.7 * k, p: 0.2 * k },
];

export default [
  {
    name: "ghost fluids",
    physics,
    states,
    geometries: ["cylindrical", "spherical", "axisymmetric"],
    schemes: [
      { method },
      { method, ghosts: "interaction-a", levelSetVelocity: "normal" },
      { method, ghosts: "original" },
      { method, pairing: "closest-angle" },
    ],
    exempt: { conservation: "ghost states are not conservative; the drift is reported" },
  },
  {
    name: "ghost fluids with a ledger",
    physics,
    states,
    dimensions: [1, 2],
    schemes: [{ method, conservation: "full", largestPayment: 0.1 }],
  },
];
