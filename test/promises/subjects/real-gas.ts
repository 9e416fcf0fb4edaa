const states = (k) => [
  { rho: k, p: k },
  { rho: 0.3 * k, p: 0.1 * k },
];

export default [
  {
    name: "JWL products",
    physics: (k) => ({
      eos: { type: "jwl", A: 8.545 * k, B: 0.205 * k, R1: 4.6, R2: 1.35, omega: 0.25, rho0: 1.84 * k },
    }),
    states,
    geometries: ["spherical", "axisymmetric"],
    schemes: [{}, { flux: "godunov" }, { reconstruction: "weno5" }, { flux: "hllc-pressure", waveGamma: "upwind" }],
  },
  {
    name: "van der Waals gas",
    physics: (k) => ({ eos: { type: "van-der-waals", a: 0.2 / k, b: 0.2 / k, R: 1, cv: 3 } }),
    states,
    dimensions: [2],
    schemes: [{}],
  },
  {
    name: "Tait liquid",
    physics: (k) => ({ eos: { type: "tait", gamma: 7.15, A: 0.01 * k, B: 0.1 * k, rho0: k } }),
    states: (k) => [{ rho: 1.1 * k }, { rho: k }],
    dimensions: [2],
    schemes: [{}],
    exempt: { conservation: "a barotropic fluid loses energy in shocks; test/eos/runs.test.ts checks its mass" },
  },
  {
    name: "tabulated gas",
    physics: (k) => ({
      eos: {
        type: "tabulated",
        from: { type: "noble-abel", gamma: 1.4, b: 0.2 / k },
        ranges: { rho: [0.01 * k, 3 * k], p: [0.001 * k, 10 * k] },
        nodes: [21, 30],
      },
    }),
    states,
    dimensions: [2],
    // Logarithms do not scale to the bit, and in a uniform stream round-off decides which cells count as compressed.
    schemes: [{ shockFix: false }],
  },
];
