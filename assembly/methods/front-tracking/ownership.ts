// Which material each node beside the front holds, and which crossings part two materials.
import { copy, Ptr, read, write } from "../../lanes";
import { cellsAlong, dimensions, storedSlots, strideAlong } from "../cells/layout";
import { crossings, crossingsEnd, crossingSize } from "./crossings";
import { fail, whole } from "./front";
import { fieldBlock, isPeriodic, materialOf } from "./nodes";
import {
  ACTIVE,
  ARRIVING,
  ARRIVING_MATERIAL,
  ENTERING,
  INDICES,
  LOWER_SIDE,
  MATERIAL,
  MEETING,
  NEAREST,
  NODE,
  NODES,
} from "./records";
import { activeCrossing, nearestEdge, neighbour, sideOf, siteOf, sites, sitesEnd, siteSize } from "./sites";
import { encodedStar, materialBeside } from "./stars";

function holding(state: Ptr, node: i32): i32 {
  const site = siteOf(node);
  return site !== 0 && read(site, MATERIAL) >= 0 ? whole(site, MATERIAL) : materialOf(state + node);
}

/** Two crossings between the same nodes leave both idle, as in the paper's second singular position. */
export function activateCrossings(state: Ptr): void {
  for (let crossing = crossings; crossing < crossingsEnd(); crossing += crossingSize()) {
    const side = whole(crossing, LOWER_SIDE);
    const lower = whole(crossing, NODES);
    const upper = whole(crossing, NODES + 1);
    const active =
      lower >= 0 &&
      upper >= 0 &&
      holding(state, lower) === materialBeside(crossing, side) &&
      holding(state, upper) === materialBeside(crossing, 1 - side);
    write(crossing, ACTIVE, active ? 1 : 0);
  }
  for (let site = sites; site < sitesEnd(); site += siteSize()) {
    const material = holding(state, whole(site, NODE));
    for (let edge = 0; edge < 2 * dimensions; edge++) {
      const node = neighbour(site, edge);
      if (node >= 0 && holding(state, node) !== material && activeCrossing(site, edge) === 0)
        fail(MEETING, site + INDICES);
    }
  }
}

/** Keeps a star state of the nearest crossing, on the site's side or the other, for the case that the site is swept. */
export function keepArriving(site: Ptr, edge: i32, side: i32): void {
  const crossing = whole(site, NEAREST + edge);
  write(site, ARRIVING_MATERIAL, materialBeside(crossing, side));
  copy(site + ARRIVING, encodedStar(crossing, side), storedSlots);
}

/** A site that the front has left altogether (the paper's figure 16) holds what its neighbours hold. */
function followNeighbours(state: Ptr, site: Ptr): bool {
  for (let edge = 0; edge < 2 * dimensions; edge++) {
    const node = neighbour(site, edge);
    if (node < 0 || (siteOf(node) !== 0 && read(siteOf(node), MATERIAL) < 0)) continue;
    write(site, MATERIAL, holding(state, node));
    return true;
  }
  return false;
}

/** From the crossings of the moved front. `state` is from before the move. */
export function assignMaterials(state: Ptr): void {
  for (let site = sites; site < sitesEnd(); site += siteSize()) {
    const edge = nearestEdge(site);
    if (edge < 0) continue;
    keepArriving(site, edge, sideOf(site, edge));
    write(site, MATERIAL, read(site, ARRIVING_MATERIAL));
  }
  for (let settling = true; settling;) {
    settling = false;
    for (let site = sites; site < sitesEnd(); site += siteSize()) {
      if (read(site, MATERIAL) < 0 && followNeighbours(state, site)) settling = true;
    }
  }
  for (let site = sites; site < sitesEnd(); site += siteSize()) {
    write(site, MATERIAL, holding(state, whole(site, NODE)));
    if (isSwept(state, site) && read(site, MATERIAL) !== read(site, ARRIVING_MATERIAL)) fail(MEETING, site + INDICES);
  }
}

export function isSwept(state: Ptr, site: Ptr): bool {
  return whole(site, MATERIAL) !== materialOf(state + whole(site, NODE));
}

/** A prescribed side that holds another material than the node beside it would start a new interface. */
export function checkSides(state: Ptr): void {
  for (let side = 0; side < 2 * dimensions; side++) {
    const axis = side >> 1;
    if (isPeriodic(axis)) continue;
    const index = (side & 1) * (cellsAlong(axis) - 1);
    for (let n = 0; n < cellsAlong(1 - axis); n++) {
      const cell = state + index * strideAlong(axis) + n * strideAlong(1 - axis);
      if (materialOf(cell + (2 * (side & 1) - 1) * strideAlong(axis)) === materialOf(cell)) continue;
      write(fieldBlock, axis, index);
      write(fieldBlock, 1 - axis, n);
      fail(ENTERING, fieldBlock);
    }
  }
}
