// What the front does before and after each sweep of the predictor. A fault is left in the record of the pass.
import { Ptr, read, write } from "../../lanes";
import { dimensions } from "../cells/layout";
import { correctByNewCrossings, correctByOldCrossings } from "./correction";
import { crossings, crossingsEnd, crossingSize, findCrossings, interpolateCrossing } from "./crossings";
import { chainsEnd, fail, firstMarker, front, hasFailed, pass, whole } from "./front";
import { fitToDomain, isLeaving, moveChain } from "./motion";
import { activateCrossings, assignMaterials, checkSides } from "./ownership";
import { ACTIVE, CHAIN, CHAIN_SIZE, CHAINS, COUNT, FAULT, RATE, UNRESOLVED } from "./records";
import { clearSites } from "./sites";
import { evenSpacing } from "./spacing";
import { activeFrom, encodeStars, solveCrossings, spreadToMarkers } from "./stars";
import { untangle } from "./tangles";

/** A chain that parts no two nodes is dropped if it is leaving or `lenient` is set, and is otherwise a fault. */
function spreadAlongChains(lenient: bool): void {
  let next = activeFrom(crossings);
  for (let chain = front + CHAINS; chain < chainsEnd(); chain += CHAIN_SIZE) {
    const first = next;
    let last = 0;
    for (; next < crossingsEnd() && whole(next, CHAIN) === chain; next = activeFrom(next + crossingSize())) last = next;
    if (last !== 0) spreadToMarkers(chain, first, last);
    else if (lenient || isLeaving(chain)) write(chain, COUNT, 0);
    else fail(UNRESOLVED, firstMarker(chain));
  }
}

/** Solves the interface problems of `source`, and moves the markers for `duration`. */
export function moveFront(source: Ptr, duration: f64, lenient: bool): void {
  write(pass, FAULT, 0);
  write(pass, RATE, 0);
  clearSites();
  findCrossings();
  if (hasFailed()) return;
  activateCrossings(source);
  solveCrossings(source);
  if (hasFailed()) return;
  spreadAlongChains(lenient);
  for (let crossing = crossings; crossing < crossingsEnd(); crossing += crossingSize()) {
    if (read(crossing, ACTIVE) === 0) interpolateCrossing(crossing);
  }
  encodeStars();
  for (let chain = front + CHAINS; chain < chainsEnd(); chain += CHAIN_SIZE) {
    if (whole(chain, COUNT) > 0) moveChain(chain, duration);
  }
}

/** Corrects `target`, which the predictor has made from `source` since `moveFront`. */
export function correctNodes(source: Ptr, target: Ptr, duration: f64): void {
  checkSides(source);
  correctByOldCrossings(source, target, duration);
  for (let chain = front + CHAINS; chain < chainsEnd(); chain += CHAIN_SIZE) fitToDomain(chain);
  evenSpacing();
  if (!hasFailed() && dimensions > 1 && untangle()) evenSpacing();
  if (!hasFailed()) findCrossings();
  if (hasFailed()) return;
  encodeStars();
  assignMaterials(source);
  activateCrossings(source);
  if (!hasFailed()) correctByNewCrossings(source, target);
}
