const gas = (k) => [
  { rho: k, p: k },
  { rho: 0.3 * k, p: 0.1 * k },
];

/** Bz may jump in 1D and 2D. A mirror across x reverses Bx. */
const magnetised = (field) => (k) =>
  gas(k).map((state, n) => ({
    ...state,
    ...Object.fromEntries(Object.entries(field(n)).map(([name, value]) => [name, value * Math.sqrt(k)])),
  }));

const fixedField = "its field does not turn with the tube; test/srmhd turns both";

export default [
  {
    name: "srmhd, oblique field",
    physics: () => ({ model: "srmhd", eos: { type: "ideal", gamma: 5 / 3 } }),
    states: magnetised(() => ({ Bx: 0.6, By: -0.4, Bz: 0.3 })),
    odd: ["Bx"],
    schemes: [{}, { flux: "rusanov", integrator: "ssp-rk2" }, { reconstruction: "weno5", powell: "nowhere" }],
    exempt: { axes: fixedField },
  },
  {
    name: "srmhd, field along the walls",
    physics: () => ({ model: "srmhd", eos: { type: "mathews" } }),
    states: magnetised((n) => ({ Bz: n === 0 ? 1 : -0.5 })),
    odd: ["Bx"],
    dimensions: [2],
    schemes: [{}],
    exempt: { axes: fixedField },
  },
  {
    name: "srmhd, no field",
    physics: () => ({ model: "srmhd", eos: { type: "ryu-chattopadhyay" } }),
    states: gas,
    odd: ["Bx"],
    dimensions: [3],
    schemes: [{}],
  },
];
