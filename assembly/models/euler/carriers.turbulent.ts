import { Ptr, Real, store } from "../../lanes";
import { FACE_TURBULENCE, FACE_VELOCITY, TURBULENCE } from "../k-turbulence/gas";

/** Parks the carriers in the rows that flux/k-turbulence/carried.ts then fills. */
export function storeCarriers(flux: Ptr, massL: Real, massR: Real, volumeL: Real, volumeR: Real): void {
  store(flux, TURBULENCE, massL);
  store(flux, FACE_TURBULENCE, massR);
  store(flux, FACE_VELOCITY, volumeL + volumeR);
}
