// Each fluid has a level set, its signed distance. It is advanced on the fluid's band, where it is positive; the value at
// the same node for the fluid that is real there follows from it. With two fluids that is one level set, up to its sign.
import { abs, any, clamp, gather, greater, laneIndex, LANES, lesser, load, Mask, Ptr, read, Real } from "../../lanes";
import { sqrt, square, store, TILE, write } from "../../lanes";
import { hasExtremum, mayHaveExtremum } from "../../reconstruction/extremum";
import { linearOffset, wenoOffset } from "../../reconstruction/upwind";
import { EPSILON_JS } from "../../reconstruction/weno";
import { dimensions, fieldStride, perSpacing, strideAlong } from "../cells/layout";
import { NOISE_SHARE } from "../finite-difference/records";
import { BACK, bandRow, cellAt, cellsAt, chunkEnd, fluid, fluidCount, interpolate, layerEnd, ownerOf } from "./band";
import { DRIFT, LAYERS, LEVEL } from "./records";

/** Whether the linear formula serves where the differences have no extremum (Zhao, Chen and Qiu, appendix). */
declare const hybrid: bool;
declare const leastSpacing: f64;
declare const largestSpacing: f64;

function withinLayer(entry: i32, layer: i32): Mask {
  return laneIndex() < f64(layerEnd(layer) - entry);
}

/** The rise towards a node from below or from above along an axis, by Hamilton-Jacobi WENO5 (Jiang and Peng 2000). */
function riseFrom(level: Ptr, entry: i32, axis: i32, below: Mask): Real {
  const cells = cellsAt(entry);
  const step: Real = below ? f64(strideAlong(axis)) : -f64(strideAlong(axis));
  const per = perSpacing(axis);
  const first = gather(level, cells - step);
  const own = gather(level, cells);
  const s2 = (own - first) * per;
  // In the last two layers every wider stencil may run over the band's edge, so they are of first order.
  const inner = withinLayer(entry, LAYERS - 2);
  if (!any(inner)) return s2;
  const second = gather(level, cells - 2 * step);
  const beyond = gather(level, cells + step);
  const s0 = (second - gather(level, cells - 3 * step)) * per;
  const s1 = (first - second) * per;
  const s3 = (beyond - own) * per;
  const s4 = (gather(level, cells + 2 * step) - beyond) * per;
  let rough: Mask = true;
  if (hybrid) {
    rough = mayHaveExtremum(s1 - s0, s2 - s1, s3 - s2, s4 - s3, NOISE_SHARE);
    if (any(rough)) rough = rough && hasExtremum(s1 - s0, s2 - s1, s3 - s2, s4 - s3, NOISE_SHARE, false);
  }
  let offset = linearOffset(s1 - s0, s2 - s1, s3 - s2, s4 - s3);
  if (any(rough)) offset = rough ? wenoOffset(s1 - s0, s2 - s1, s3 - s2, s4 - s3, EPSILON_JS) : offset;
  return inner ? s2 + offset : s2;
}

/**
 * One stage of phi_t + v . grad phi = 0, from `levels` into the row LEVEL; `kept` is the weight of the last stage beside
 * that of the step's start. The Hamiltonian is the local Lax-Friedrichs one, which for this equation is the upwind one.
 */
export function advect(chunk: i32, start: i32, end: i32, starts: Ptr, levels: Ptr, kept: f64, step: f64): void {
  const level = levels + fluid * fieldStride;
  for (let entry = start + chunk * TILE; entry < chunkEnd(chunk, start, end); entry += LANES) {
    const cells = cellsAt(entry);
    let rate: Real = 0;
    for (let axis = 0; axis < dimensions; axis++) {
      const velocity = load(bandRow(DRIFT + axis) + entry);
      rate += abs(velocity) * riseFrom(level, entry, axis, velocity > 0);
    }
    const base = gather(starts + fluid * fieldStride, cells);
    const next = base + kept * (gather(level, cells) - base) - step * rate;
    store(bandRow(LEVEL), entry, withinLayer(entry, 1) ? next : greater(next, 0));
  }
}

/** Away from the interface a distance has no minimum, and exceeds no neighbour's by more than the way there. */
function asDistance(level: Ptr, cells: Real, value: Real): Real {
  let least: Real = Infinity;
  let most: Real = Infinity;
  for (let axis = 0; axis < dimensions; axis++) {
    const lower = lesser(gather(level + strideAlong(axis), cells), gather(level - strideAlong(axis), cells));
    least = lesser(least, lower);
    most = lesser(most, lower + 1 / perSpacing(axis));
  }
  return clamp(value, least, most);
}

/** One step of phi_t + S (|grad phi| - 1) = 0 (Sussman, Smereka and Osher 1994), with Godunov's Hamiltonian. */
export function relax(chunk: i32, start: i32, end: i32, levels: Ptr, frozenLayers: i32): void {
  const level = levels + fluid * fieldStride;
  for (let entry = start + chunk * TILE; entry < chunkEnd(chunk, start, end); entry += LANES) {
    const cells = cellsAt(entry);
    let slopeSquared: Real = 0;
    for (let axis = 0; axis < dimensions; axis++)
      slopeSquared += square(
        greater(greater(riseFrom(level, entry, axis, true), riseFrom(level, entry, axis, false)), 0),
      );
    const own = gather(level, cells);
    let sign: Real = withinLayer(entry, frozenLayers) ? 0 : 1;
    if (frozenLayers === 0) sign = own / sqrt(own * own + largestSpacing * largestSpacing);
    const next = own - 0.5 * leastSpacing * sign * (sqrt(slopeSquared) - 1);
    store(
      bandRow(LEVEL),
      entry,
      withinLayer(entry, 1) ? clamp(next, 0, largestSpacing) : asDistance(level, cells, next),
    );
  }
}

/** In 1D the distances are known: from the zero between two nodes, one cell more for each layer. */
export function resetDistances(levels: Ptr, frozenLayers: i32): void {
  const level = levels + fluid * fieldStride;
  for (let layer = 1; layer <= LAYERS; layer++) {
    for (let entry = layerEnd(layer - 1); entry < layerEnd(layer); entry += LANES) {
      let next = gather(level, cellsAt(entry));
      if (layer > frozenLayers) {
        const before = interpolate(f64(layer === 1 ? level : bandRow(LEVEL)), BACK, entry);
        next = layer > 1 ? before + leastSpacing : next > before ? (leastSpacing * next) / (next - before) : next;
      }
      store(bandRow(LEVEL), entry, next);
    }
  }
}

/** The fluid other than `owner` whose level set is least at a node. */
export function nearestOther(levels: Ptr, cell: i32, owner: i32): i32 {
  let nearest = owner === 0 ? 1 : 0;
  for (let other = nearest + 1; other < fluidCount; other++) {
    if (other !== owner && read(levels + cell, other * fieldStride) < read(levels + cell, nearest * fieldStride))
      nearest = other;
  }
  return nearest;
}

/** Moves the row LEVEL to the grid. */
export function storeLevels(chunk: i32, start: i32, end: i32, levels: Ptr): void {
  for (let entry = start + chunk * TILE; entry < chunkEnd(chunk, start, end); entry++) {
    const cell = cellAt(entry);
    const owner = ownerOf(cell);
    write(levels + cell, fluid * fieldStride, read(bandRow(LEVEL), entry));
    write(levels + cell, owner * fieldStride, -read(levels + cell, nearestOther(levels, cell, owner) * fieldStride));
  }
}
