// Carries what layer 1 found out through the band, and writes the ghost states into the fluid's state.
import { copy, gather, laneIndex, LANES, load, P, Ptr, read, Real, RHO, ROW, store, TILE } from "../../lanes";
import { velocities } from "../../models/velocities";
import { dimensions, fieldStride } from "../cells/layout";
import { isRate } from "../cells/rates";
import { BACK, bandRow, cellsAt, chunkEnd, fluid, interpolate, layerEnd } from "./band";
import { CARRIED, DRIFT, GHOST_LAYERS, GIVEN_MATERIAL, UNPHYSICAL_GHOST } from "./records";
import {
  block,
  followIsentropes,
  normalVelocity,
  noteFault,
  readRealNodes,
  realState,
  setNormalVelocity,
  writeNodes,
} from "./states";

/** From this layer on, ghosts take the pressure and normal velocity of the real fluid at their node. */
declare const firstLocalLayer: i32;
/** Ghosts take all of that fluid's primitive variables. */
declare const copiesRealFluid: bool;

/** A chunk of one layer takes its values from the layers before it. */
export function extendLayer(chunk: i32, start: i32, end: i32): void {
  const rows = start < layerEnd(GHOST_LAYERS) ? CARRIED + 2 + velocities : CARRIED;
  for (let entry = start + chunk * TILE; entry < chunkEnd(chunk, start, end); entry += LANES) {
    for (let row = DRIFT; row < rows; row = row === DRIFT + dimensions - 1 ? CARRIED : row + 1)
      store(bandRow(row), entry, interpolate(f64(bandRow(row)), BACK, entry));
  }
}

/** Lets the level set move with the real fluid at each node, in place of the interface. */
export function driftWithFluid(chunk: i32, start: i32, end: i32): void {
  for (let entry = start + chunk * TILE; entry < chunkEnd(chunk, start, end); entry += LANES) {
    const nodes = realState(entry) + cellsAt(entry);
    for (let axis = 0; axis < dimensions; axis++)
      store(bandRow(DRIFT + axis), entry, gather((2 + axis) * fieldStride, nodes) / gather(0, nodes));
  }
}

/** Fedkiw, Aslam, Merriman and Osher (1999): only the entropy and the velocity along the interface are the fluid's own. */
function localise(ghosts: Ptr, first: i32, count: i32): void {
  const real = block(1);
  readRealNodes(first, real, count);
  copy(real + GIVEN_MATERIAL, ghosts + GIVEN_MATERIAL, count);
  followIsentropes(ghosts, real, count);
  for (let i = 0; i < count; i += LANES) {
    const local = laneIndex() >= f64(layerEnd(firstLocalLayer - 1) - first - i);
    const velocity: Real = local ? normalVelocity(real + i, first + i) : normalVelocity(ghosts + i, first + i);
    setNormalVelocity(ghosts + i, first + i, velocity);
    store(ghosts + i, RHO, local ? load(real + i, RHO) : load(ghosts + i, RHO));
    store(ghosts + i, P, local ? load(real + i, P) : load(ghosts + i, P));
  }
}

export function writeGhosts(chunk: i32, start: i32, end: i32): void {
  const first = start + chunk * TILE;
  const count = chunkEnd(chunk, start, end) - first;
  const ghosts = block(0);
  if (copiesRealFluid) readRealNodes(first, ghosts, count);
  else
    for (let slot = 0; slot < 2 + velocities; slot++) copy(ghosts + slot * ROW, bandRow(CARRIED + slot) + first, count);
  for (let i = 0; i < count; i += LANES) store(ghosts + i, GIVEN_MATERIAL, f64(fluid));
  if (firstLocalLayer <= GHOST_LAYERS) localise(ghosts, first, count);
  const rates = writeNodes(first, ghosts, count);
  for (let i = 0; i < count; i++) if (!isRate(read(rates, i))) noteFault(first + i, UNPHYSICAL_GHOST);
}
