import { GAMMA } from "../../eos/record";
import { exp, LANES, load, loadEither, normalRow, P, Ptr, read, RHO, sqrt, store } from "../../lanes";
import { eos, stiffness } from "../../models/euler/gas";
import {
  FACE_TURBULENCE,
  FACE_VELOCITY,
  isentropicCompression,
  TURBULENCE,
  TURBULENT_GAMMA,
  TURBULENT_PRESSURE,
} from "../../models/k-turbulence/gas";
import { riemannScratch } from "../../riemann/scratch";
import { storePhysicalFlux } from "../euler/physical";
import { mean, storeAcousticFace } from "../vfroe/acoustic";

/** VFRoe in the two entropies, velocity and total pressure (Gallouët, Hérard and Seguin 2003, eqs. 16 and 17). */
export function fluxVfroeK(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  const normal = normalRow(axis);
  const face = riemannScratch;
  for (let i = 0; i < count; i += LANES) {
    const l = left + i;
    const r = right + i;
    const rho = mean(l, r, RHO);
    // The modulus is linear in p and K, so this is that of the mean state.
    const c = sqrt((0.5 * (stiffness(l) + stiffness(r))) / rho);
    const fromLeft = storeAcousticFace(l, r, rho, c, 0, face, normal);
    const outerP = loadEither(fromLeft, l, r, P);
    const outerK = loadEither(fromLeft, l, r, TURBULENCE);
    const s = isentropicCompression(read(eos, GAMMA), (TURBULENT_PRESSURE * outerK) / outerP, load(face, P) / outerP);
    const turbulence = outerK * exp(TURBULENT_GAMMA * s);
    store(face, RHO, loadEither(fromLeft, l, r, RHO) * exp(s));
    store(face, TURBULENCE, turbulence);
    storePhysicalFlux(face, flux + i, axis);

    const u = load(face, normal);
    // With nothing to choose between the sides, the source takes the mean of both.
    const tied = u === 0 && load(l, P) === load(r, P) && load(l, TURBULENCE) !== load(r, TURBULENCE);
    store(flux + i, TURBULENCE, u * turbulence);
    store(flux + i, FACE_VELOCITY, u);
    store(flux + i, FACE_TURBULENCE, tied ? mean(l, r, TURBULENCE) : turbulence);
  }
}
