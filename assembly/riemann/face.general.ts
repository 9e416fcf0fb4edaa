// face.ts for any EOS. NaN where the solver refuses the problem.
import { INTERNAL } from "../eos/state";
import { LANES, load, P, Ptr, RHO, store, V } from "../lanes";
import { completeStates, eos } from "../models/euler/gas";
import { LEFT, RIGHT, SAMPLE_SIDE, SIDE_P, SIDE_RHO, SIDE_U } from "./fan-rows";
import { sampleGeneralFans, solveGeneralFans } from "./general/linked";

function copySide(side: Ptr, state: Ptr, normal: i32): void {
  store(side, SIDE_RHO, load(state, RHO));
  store(side, SIDE_U, load(state, normal));
  store(side, SIDE_P, load(state, P));
}

export function solveFace(l: Ptr, r: Ptr, normal: i32, fan: Ptr, face: Ptr, count: i32): void {
  const lanes = count < LANES ? count : LANES;
  copySide(fan + LEFT, l, normal);
  copySide(fan + RIGHT, r, normal);
  solveGeneralFans(eos, eos, fan, lanes);
  // A sample leaves its row V alone, so that can hold x / t.
  store(face, V, 0);
  sampleGeneralFans(eos, eos, fan, face + V, face, lanes);

  // The EOS writes over the side, and knows nothing of a vacuum, which carries no enthalpy.
  const side = load(face, SAMPLE_SIDE);
  const p = load(face, P);
  completeStates(face, LANES);
  store(face, SAMPLE_SIDE, side);
  store(face, P, p);
  store(face, INTERNAL, load(face, RHO) === 0 ? -p : load(face, INTERNAL));
}
