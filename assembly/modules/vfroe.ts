// The VFRoe family of fluxes for one material, compiled once for every EOS.
// variant: general
export { fluxVffc, fluxVfroe, speedsOfMeanState } from "../flux/vfroe/conservative";
export {
  fluxVfroeRhoUP,
  fluxVfroeSUP,
  fluxVfroeTauUP,
  speedsOfMeanDensity,
  speedsOfMeanVolume,
} from "../flux/vfroe/primitive";
export { fluxEnergyRelaxation, speedsOfRelaxedGas } from "../flux/vfroe/relaxation";
