// Rebuilds the nodes beside the front from its star states (Cocchi and Saurel 1997, equations 9 to 11, section 3.2.2).
// The paper corrects along one axis and then overwrites along the other. We weight the two by the squares of the
// normal's components, which treats the axes alike and trusts the line that meets the front more squarely.
import { copy, greater, Ptr, read, ROW, write } from "../../lanes";
import { finish } from "../../models/hooks";
import { isRate } from "../cells/rates";
import { dimensions, fieldStride, perSpacing, storedSlots } from "../cells/layout";
import { blend, fail, pass, whole } from "./front";
import { cellBlock, copyCell, fieldBlock, materialOf } from "./nodes";
import { isSwept, keepArriving } from "./ownership";
import { ARRIVING, DISTANCE, INDICES, NEAREST, NODE, NORMAL, RATE, SPOILED, UNPHYSICAL, VELOCITY } from "./records";
import {
  activeCrossing,
  ghostBeyond,
  nearestEdge,
  neighbour,
  sideOf,
  siteOf,
  sites,
  sitesEnd,
  siteSize,
} from "./sites";
import { encodedStar } from "./stars";

/** Room for one node's stored fields. */
declare const estimate: Ptr;

/** A line that only grazes the front still counts, if there is no other. */
const LEAST_WEIGHT: f64 = 1e-12;

function pending(site: Ptr): Ptr {
  return site + ARRIVING + storedSlots;
}

function starAt(site: Ptr, edge: i32): Ptr {
  return encodedStar(whole(site, NEAREST + edge), sideOf(site, edge));
}

/** From the site to an edge's crossing, once that has moved for `duration` and been projected back on its line. */
function gapTo(site: Ptr, edge: i32, duration: f64): f64 {
  const axis = edge >> 1;
  const shift = duration * perSpacing(axis) * read(whole(site, NEAREST + edge), VELOCITY + axis);
  return greater(read(site, DISTANCE + edge) + ((edge & 1) === 1 ? shift : -shift), 0);
}

/** The next node along an edge: from `target`, from `unspoiled` if the predictor mixed it, or a ghost of `source`. */
function donorAt(site: Ptr, edge: i32, source: Ptr, target: Ptr, unspoiled: Ptr): Ptr {
  const node = neighbour(site, edge);
  if (node >= 0) return (siteOf(node) !== 0 && read(siteOf(node), SPOILED) !== 0 ? unspoiled : target) + node;
  return source + ghostBeyond(site, edge);
}

/** Along one axis. Between two crossings it takes both stars; with `target` 0, one star alone. */
function estimateAlong(site: Ptr, axis: i32, duration: f64, source: Ptr, target: Ptr, unspoiled: Ptr): void {
  const edge = activeCrossing(site, 2 * axis) !== 0 ? 2 * axis : 2 * axis + 1;
  const opposite = edge ^ 1;
  const gap = gapTo(site, edge, duration);
  if (activeCrossing(site, opposite) !== 0) {
    const width = gap + gapTo(site, opposite, duration);
    blend(estimate, starAt(site, edge), starAt(site, opposite), width > 0 ? gap / width : 0.5, 0, storedSlots);
    return;
  }
  const donor = target === 0 ? 0 : donorAt(site, opposite, source, target, unspoiled);
  if (donor === 0 || materialOf(donor) !== materialOf(source + whole(site, NODE))) {
    copy(estimate, starAt(site, edge), storedSlots);
    return;
  }
  copyCell(estimate, 1, donor, fieldStride);
  blend(estimate, starAt(site, edge), estimate, gap / (1 + gap), 0, storedSlots);
}

function weightOf(site: Ptr, edge: i32): f64 {
  const crossing = activeCrossing(site, edge);
  if (crossing === 0) return 0;
  const component = read(crossing, NORMAL + (edge >> 1));
  return component * component + LEAST_WEIGHT;
}

function isBesideFront(site: Ptr): bool {
  for (let edge = 0; edge < 2 * dimensions; edge++) if (activeCrossing(site, edge) !== 0) return true;
  return false;
}

function interpolate(site: Ptr, duration: f64, source: Ptr, target: Ptr, unspoiled: Ptr): void {
  let total = 0.0;
  for (let axis = 0; axis < dimensions; axis++) {
    const weight = weightOf(site, 2 * axis) + weightOf(site, 2 * axis + 1);
    if (weight === 0) continue;
    estimateAlong(site, axis, duration, source, target, unspoiled);
    if (total === 0) copy(pending(site), estimate, storedSlots);
    else blend(pending(site), pending(site), estimate, weight / (total + weight), 0, storedSlots);
    total += weight;
  }
}

function commit(site: Ptr, target: Ptr): void {
  copyCell(target + whole(site, NODE), fieldStride, pending(site), 1);
}

/** The first correction, by the crossings from before the move. It leaves every node pure, in its old material. */
export function correctByOldCrossings(source: Ptr, target: Ptr, duration: f64): void {
  for (let site = sites; site < sitesEnd(); site += siteSize()) write(site, SPOILED, isBesideFront(site) ? 1 : 0);
  for (let site = sites; site < sitesEnd(); site += siteSize()) {
    const edge = nearestEdge(site);
    keepArriving(site, edge, 1 - sideOf(site, edge));
    if (read(site, SPOILED) !== 0) {
      interpolate(site, duration, source, target, source);
      commit(site, target);
    }
    for (let n = 0; n < 4; n++) write(site, NEAREST + n, 0);
  }
}

function needsSecondCorrection(source: Ptr, site: Ptr): bool {
  return read(site, SPOILED) !== 0 && !isSwept(source, site) && isBesideFront(site);
}

/** The second, by those of the moved front. A swept node takes the star state of the side that arrives. */
export function correctByNewCrossings(source: Ptr, target: Ptr): void {
  for (let site = sites; site < sitesEnd(); site += siteSize()) {
    if (!isSwept(source, site)) continue;
    copy(pending(site), site + ARRIVING, storedSlots);
    interpolate(site, 0, source, 0, 0);
    commit(site, target);
  }
  // All are estimated before any is changed, so that their order does not matter.
  for (let site = sites; site < sitesEnd(); site += siteSize()) {
    if (needsSecondCorrection(source, site)) interpolate(site, 0, source, target, target);
  }
  for (let site = sites; site < sitesEnd(); site += siteSize()) {
    if (needsSecondCorrection(source, site)) commit(site, target);
    copyCell(cellBlock, ROW, target + whole(site, NODE), fieldStride);
    finish(cellBlock, cellBlock, ROW, fieldBlock, 1);
    if (!isRate(read(fieldBlock))) fail(UNPHYSICAL, site + INDICES);
    else write(pass, RATE, greater(read(pass, RATE), read(fieldBlock)));
  }
}
