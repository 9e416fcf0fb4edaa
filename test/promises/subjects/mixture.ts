const geometries = ["cylindrical", "spherical", "axisymmetric"];
const gases = () => ({
  materials: { air: { type: "ideal", gamma: 1.4, cv: 1 }, helium: { type: "ideal", gamma: 5 / 3, cv: 2.4 } },
});
const gasStates = (k) => [
  { material: "helium", rho: k, p: k },
  { material: "air", rho: 0.3 * k, p: 0.1 * k },
];

const formulation = (name, schemes) => schemes.map((scheme) => ({ formulation: name, ...scheme }));

export default [
  {
    name: "mixture of a liquid and two gases",
    physics: (k) => ({
      materials: { ...gases().materials, oil: { type: "stiffened", gamma: 3.1, pInf: 2 * k, cv: 1 } },
    }),
    states: (k) => [
      { material: "oil", rho: 5 * k, p: k },
      { material: "air", massFraction: { helium: 0.25 }, rho: 0.3 * k, p: 0.1 * k },
    ],
    geometries,
    schemes: [
      {},
      { reconstruction: "weno5" },
      { flux: "godunov", splitting: "strang" },
      { formulation: "quasi-conservative" },
    ],
  },
  {
    name: "mixture of gases",
    physics: gases,
    states: gasStates,
    geometries,
    schemes: [
      ...formulation("conservative", [
        {},
        { flux: "osher", coupling: "coupled", variables: "conservative" },
        { flux: "ausmdv" },
      ]),
      ...formulation("quasi-conservative", [{}]),
      ...formulation("species-energy", [{}]),
      ...formulation("mass-weighted", [{}]),
    ],
  },
  {
    name: "mixture with corrected energy",
    physics: gases,
    states: gasStates,
    geometries,
    dimensions: [2, 3],
    schemes: formulation("energy-correction", [{}]),
    exempt: { conservation: "total energy is given up for a smooth pressure; test/mixtures checks the other totals" },
  },
];
