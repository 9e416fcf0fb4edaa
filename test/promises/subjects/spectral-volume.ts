const method = "spectral-volume";

export default [
  {
    name: "spectral volumes of one gas",
    physics: (k) => ({ eos: { type: "stiffened", gamma: 1.6, pInf: 0.05 * k } }),
    states: (k) => [
      { rho: k, p: k },
      { rho: 0.3 * k, p: 0.1 * k },
    ],
    dimensions: [1, 2],
    schemes: [{ method }, { method, order: 2, flux: "nok", eta: 0.7 }],
  },
  {
    name: "spectral volumes of a liquid and a gas",
    physics: (k) => ({
      materials: { air: { type: "ideal", gamma: 1.4 }, oil: { type: "stiffened", gamma: 3.1, pInf: 2 * k } },
    }),
    states: (k) => [
      { material: "oil", rho: 5 * k, p: k },
      { material: "air", rho: 0.3 * k, p: 0.1 * k },
    ],
    dimensions: [1, 2],
    schemes: [{ method, order: 2 }],
  },
  {
    name: "spectral volumes of high order",
    physics: () => ({ materials: { air: { type: "ideal", gamma: 1.4 }, helium: { type: "ideal", gamma: 5 / 3 } } }),
    states: (k) => [
      { material: "helium", rho: k, p: k },
      { material: "air", rho: 0.3 * k, p: 0.1 * k },
    ],
    dimensions: [1],
    schemes: [
      { method, order: 7, formulation: "quasi-conservative", flux: "nok" },
      { method, order: 4, formulation: "conservative", partition: "gauss-legendre" },
    ],
  },
];
