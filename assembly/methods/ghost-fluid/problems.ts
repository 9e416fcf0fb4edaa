// Solves a block of interface problems, and deals with those that have no solution.
import { KIND, STIFFENED } from "../../eos/record";
import { greater, lane, lesser, load, pow, Ptr, read, write } from "../../lanes";
import { blend } from "../../riemann/blend";
import {
  LEFT,
  RIGHT,
  SIDE_GAMMA,
  SIDE_P,
  SIDE_P_INF,
  SIDE_RHO,
  SIDE_SOUND,
  STAR_P,
  STAR_RHO,
  STAR_U,
  VACUUM,
} from "../../riemann/fan-rows";
import { solveGeneralFans } from "../../riemann/general/linked";
import { BRIDGED, PARTED, UNSOLVED } from "./records";
import { noteFault } from "./states";

declare const usesGeneralSolver: bool;
declare const bridgesGaps: bool;
declare function solveFans(fans: Ptr, count: i32): void;
/** Completes one side of a block of problems for `solveFans`. */
declare function describeSides(eos: Ptr, sides: Ptr, count: i32): void;

/** The change of density in a weak wave, as a share of it. The polytrope's wave curve is off by about its square. */
const WEAK_STRAIN: f64 = 0.01;
/** A gap that opens at less than this share of the greater sound speed is within the error of a deep rarefaction. */
const SLOW_PARTING: f64 = 0.02;
/** Across such a gap, the pressure above the vacuum's is this share of what either side has. */
const BRIDGE_PRESSURE: f64 = 0.5;

/** A weak wave cannot tell an EOS from the polytrope that touches it, and the general solver is far slower. */
function polytropeServes(eos: Ptr, fan: Ptr, side: i32): bool {
  if (i32(read(eos, KIND)) === STIFFENED) return true;
  const sound = read(fan + side, SIDE_SOUND);
  const strain = (read(fan, STAR_P) - read(fan + side, SIDE_P)) / (read(fan + side, SIDE_RHO) * sound * sound);
  return strain > -WEAK_STRAIN && strain < WEAK_STRAIN && read(fan, VACUUM) === 0;
}

function expandTo(side: Ptr, p: f64): void {
  const ratio = (p + load(side, SIDE_P_INF)) / (load(side, SIDE_P) + load(side, SIDE_P_INF));
  write(side, STAR_RHO, lane(load(side, SIDE_RHO) * pow(ratio, 1 / load(side, SIDE_GAMMA)), 0));
}

/** If the sides of one problem part slowly, lets the softer go on expanding behind the other. */
function bridgeGap(fan: Ptr): bool {
  const l = fan + LEFT;
  const r = fan + RIGHT;
  const sound = lane(greater(load(l, SIDE_SOUND), load(r, SIDE_SOUND)), 0);
  if (!(read(r, STAR_U) - read(l, STAR_U) < SLOW_PARTING * sound)) return false;
  const softer = read(l, SIDE_P_INF) < read(r, SIDE_P_INF) ? l : r;
  const alike = read(l, SIDE_P_INF) === read(r, SIDE_P_INF);
  const least = alike ? lane(lesser(load(l, SIDE_P), load(r, SIDE_P)), 0) : read(softer, SIDE_P);
  const p = BRIDGE_PRESSURE * (least + read(softer, SIDE_P_INF)) - read(softer, SIDE_P_INF);
  write(fan, STAR_P, p);
  write(l, STAR_U, lane(blend(load(l, STAR_U), load(r, SIDE_RHO), load(r, STAR_U), load(l, SIDE_RHO)), 0));
  expandTo(l, p);
  expandTo(r, p);
  return true;
}

/** The problems are those of the band's entries from `first` on. */
export function solveInterfaces(leftEos: Ptr, rightEos: Ptr, fans: Ptr, first: i32, count: i32): void {
  describeSides(leftEos, fans + LEFT, count);
  describeSides(rightEos, fans + RIGHT, count);
  solveFans(fans, count);
  for (let i = 0; i < count; i++) {
    const fan = fans + i;
    if (usesGeneralSolver && !(polytropeServes(leftEos, fan, LEFT) && polytropeServes(rightEos, fan, RIGHT)))
      solveGeneralFans(leftEos, rightEos, fan, 1);
    if (read(fan, STAR_P) !== read(fan, STAR_P)) noteFault(first + i, UNSOLVED);
    else if (read(fan, VACUUM) !== 0) noteFault(first + i, bridgesGaps && bridgeGap(fan) ? BRIDGED : PARTED);
  }
}
