// Prepares a mixture's edge states for the fluxes.
import { LANES, load, P, Ptr, readInt, Real, RHO, store } from "../../lanes";
import { dimensions } from "../../methods/cells/layout";
import { highEdge, lowEdge, sweeps } from "../../methods/finite-volume/edges";
import { ROW_AXES, ROW_EDGES, ROW_STATES } from "../../methods/finite-volume/records";
import { ownSlopes } from "../../methods/finite-volume/rises";
import { flattenUnphysical, predict } from "../euler/predictor";
import { boundEdges, storeFooting, storeHeadroom } from "./bounds";
import { edgeFluxes, predictByEdgeFluxes } from "./edge-fluxes";
import { limitAtInterfaces } from "./interface-slopes";
import { closure, densityAt, hasStiffInterfaces, materials, shareAt } from "./layout";
import { BY_PRESSURE, BY_VOLUME } from "./records";

/** Limited slopes of more than two partial pressures need not cancel, so the last then yields to the total's own. */
function sumSpecies(edges: Ptr, count: i32): void {
  for (let i = 0; i < count; i += LANES) {
    let rho: Real = 0;
    let p: Real = 0;
    for (let k = 0; k < materials; k++) {
      rho += load(edges + i, densityAt(k));
      p += load(edges + i, shareAt(k));
    }
    store(edges + i, RHO, rho);
    const last = shareAt(materials - 1);
    if (materials <= 2) store(edges + i, P, p);
    else store(edges + i, last, load(edges + i, last) + (load(edges + i, P) - p));
  }
}

export function adjustEdges(row: Ptr, count: i32, step: f64): void {
  for (let axis = 0; hasStiffInterfaces && !ownSlopes && axis < dimensions; axis++) {
    if (sweeps(readInt(row, ROW_AXES), axis)) limitAtInterfaces(row, axis, count, step);
  }
  let usable = false;
  if (step > 0 && edgeFluxes) predictByEdgeFluxes(row, count, step);
  else if (step > 0 || ownSlopes) usable = predict(row, count, step);
  // After a predictor, a limited slope cannot empty a cell.
  const capped = closure === BY_VOLUME && step === 0 && !edgeFluxes;
  if (capped) storeHeadroom(row, count);
  if (hasStiffInterfaces) storeFooting(row, count);
  const edges = readInt(row, ROW_EDGES);
  for (let axis = 0; axis < dimensions; axis++) {
    if (!sweeps(readInt(row, ROW_AXES), axis)) continue;
    if (closure === BY_VOLUME && !boundEdges(edges, readInt(row, ROW_STATES), axis, capped, count)) usable = false;
    if (closure !== BY_PRESSURE) continue;
    sumSpecies(lowEdge(edges, axis), count);
    sumSpecies(highEdge(edges, axis), count);
  }
  if (!usable) flattenUnphysical(row, count);
}
