// roe-gas.ts for the blocks of finite-difference nodes, which hold the sound speed and the Gruneisen coefficient.
import { load, Ptr, Real, square } from "../../lanes";
import { GRUNEISEN_ROW, SOUND_ROW } from "../../methods/finite-difference/records";

export function meanGruneisen(l: Ptr, r: Ptr, wL: Real, wR: Real): Real {
  return wL * load(l, GRUNEISEN_ROW) + wR * load(r, GRUNEISEN_ROW);
}

export function meanSoundSquared(l: Ptr, r: Ptr, wL: Real, wR: Real): Real {
  return wL * square(load(l, SOUND_ROW)) + wR * square(load(r, SOUND_ROW));
}
