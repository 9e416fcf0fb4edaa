// variant: general
export { correctEnergy } from "../methods/energy-correction/correct";
export { notingFlux, notingLowFlux, notingShockFlux } from "../methods/energy-correction/fluxes";
