const fluid = (parameters) => () => ({
  model: "cosmological",
  parameters,
  eos: { type: "linear-barotropic", k: 0.6 },
});
const common = { states: (k) => [{ rho: k }, { rho: 0.2 * k }], dimensions: [1, 2] };
const b = "1 + 0.2 * cos(4 * x) * cos(3 * y)";

export default [
  { ...common, name: "cosmological, flat", physics: fluid({}), schemes: [{}, { reconstruction: "weno5" }] },
  {
    ...common,
    name: "cosmological, in a geometry",
    physics: fluid({ b, eps: 0.7 }),
    schemes: [{}, { flux: "hll" }, { geometrySource: "centres", splitting: "strang" }],
    exempt: { axes: "the geometry is not the same along every axis" },
  },
  {
    ...common,
    name: "cosmological, contracting",
    physics: fluid({ b, kappa: 2 }),
    setting: () => ({ time: { start: -1, end: -0.7 } }),
    schemes: [{}],
    exempt: { axes: "the geometry is not the same along every axis", conservation: "contraction is a source" },
  },
];
