// Energy relaxation (Coquel and Perthame 1998) on VFRoe in (1 / rho, u, p), as in Gallouët, Hérard and Seguin (2002),
// section 3.7: the waves are those of a stiffer ideal gas, and the rest of the internal energy goes with the mass.
import { describeStates } from "../../eos/linked";
import { BY_PRESSURE, GRUNEISEN, IN_FULL, INTERNAL, MODULUS } from "../../eos/state";
import { copy, greater, LANES, load, loadEither, normalRow, P, Ptr, Real, RHO, sqrt, store } from "../../lanes";
import { eos, stiffness } from "../../models/euler/gas";
import { fluxPhysical } from "../euler/physical";
import { mean, storeAcousticFace } from "./acoustic";
import { scratchBlock } from "./blocks";
import { adiabaticIndex, densityByVolume, harmonicDensity, storeFaceSpeeds } from "./primitive";

/** The paper gives no exponent. This margin over the least stable one gives its rates and its two-cell shock. */
const MARGIN: f64 = 1.01;

const MEANS: i32 = 0;
const FACES: i32 = 1;
const LEFT: i32 = 2;
const RIGHT: i32 = 3;

function describeInFull(states: Ptr, block: Ptr, count: i32): void {
  copy(block + RHO, states + RHO, count);
  copy(block + P, states + P, count);
  describeStates(eos, BY_PRESSURE | IN_FULL, block, count);
}

/** NaN unless the pressure is positive, which the method needs. */
function leastExponent(state: Ptr): Real {
  return load(state, P) > 0 ? greater(adiabaticIndex(state), 1 + load(state, GRUNEISEN)) : NaN;
}

/** The ideal gas of each face, with its exponent less 1 in the row GRUNEISEN. */
function relax(left: Ptr, right: Ptr, count: i32): Ptr {
  const means = scratchBlock(MEANS);
  describeInFull(left, scratchBlock(LEFT), count);
  describeInFull(right, scratchBlock(RIGHT), count);
  for (let i = 0; i < count; i += LANES) {
    const l = scratchBlock(LEFT) + i;
    const r = scratchBlock(RIGHT) + i;
    const gammaL = leastExponent(l);
    const gammaR = leastExponent(r);
    const gamma = gammaR === gammaR ? MARGIN * greater(gammaL, gammaR) : NaN;
    store(means + i, RHO, harmonicDensity(l, r));
    store(means + i, MODULUS, gamma * mean(l, r, P));
    store(means + i, GRUNEISEN, gamma - 1);
  }
  return means;
}

export function fluxEnergyRelaxation(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  const means = relax(left, right, count);
  const faces = scratchBlock(FACES);
  for (let i = 0; i < count; i += LANES) {
    const rho = load(means + i, RHO);
    const c = sqrt(stiffness(means + i) / rho);
    const fromLeft = storeAcousticFace(left + i, right + i, rho, c, -Infinity, faces + i, normalRow(axis));
    const l = scratchBlock(LEFT) + i;
    const r = scratchBlock(RIGHT) + i;
    const outer = loadEither(fromLeft, l, r, RHO);
    const pOuter = loadEither(fromLeft, l, r, P);
    const p = load(faces + i, P);
    const rhoFace = densityByVolume(outer, p - pOuter, rho * c);
    const perGruneisen = 1 / load(means + i, GRUNEISEN);
    const rest = loadEither(fromLeft, l, r, INTERNAL) - pOuter * perGruneisen;
    store(faces + i, RHO, rhoFace);
    store(faces + i, INTERNAL, p * perGruneisen + (rhoFace / outer) * rest);
  }
  fluxPhysical(faces, flux, count, axis);
}

export function speedsOfRelaxedGas(left: Ptr, right: Ptr, speeds: Ptr, count: i32, axis: i32): void {
  storeFaceSpeeds(left, right, relax(left, right, count), speeds, count, axis);
}
