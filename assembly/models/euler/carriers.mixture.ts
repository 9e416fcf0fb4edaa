import { Ptr, Real, store } from "../../lanes";
import { CARRY_MASS_L, CARRY_MASS_R, CARRY_VOLUME_L, CARRY_VOLUME_R } from "../mixture/records";

export function storeCarriers(flux: Ptr, massL: Real, massR: Real, volumeL: Real, volumeR: Real): void {
  store(flux, CARRY_MASS_L, massL);
  store(flux, CARRY_MASS_R, massR);
  store(flux, CARRY_VOLUME_L, volumeL);
  store(flux, CARRY_VOLUME_R, volumeR);
}
