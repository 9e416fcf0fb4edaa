// The nodes beside the front in the present pass.
import { clear, Ptr, read, readInt, write, writeInt } from "../../lanes";
import { cellIndex, storedSlots } from "../cells/layout";
import { pass, whole } from "./front";
import { nodeAt, wrap } from "./nodes";
import { ACTIVE, ARRIVING, DISTANCE, INDICES, LOWER_SIDE, MATERIAL, NEAREST, NODE, SITE_COUNT } from "./records";

export declare const sites: Ptr;
/** Integers by node: its site, or 0. */
declare const siteTable: Ptr;

export function siteSize(): i32 {
  return ARRIVING + 2 * storedSlots;
}

export function sitesEnd(): Ptr {
  return sites + whole(pass, SITE_COUNT) * siteSize();
}

export function siteOf(node: i32): Ptr {
  return readInt(siteTable, node);
}

export function clearSites(): void {
  for (let site = sites; site < sitesEnd(); site += siteSize()) writeInt(siteTable, whole(site, NODE), 0);
  write(pass, SITE_COUNT, 0);
}

/** Tells node (i, j) of a crossing on one of its edges. Returns the node, or -1 if it is outside. */
export function noteCrossing(i: i32, j: i32, edge: i32, crossing: Ptr, distance: f64): i32 {
  const node = nodeAt(i, j);
  if (node < 0) return node;
  let site = siteOf(node);
  if (site === 0) {
    site = sitesEnd();
    write(pass, SITE_COUNT, read(pass, SITE_COUNT) + 1);
    writeInt(siteTable, node, site);
    clear(site, ARRIVING);
    write(site, NODE, node);
    write(site, INDICES, wrap(i, 0));
    write(site, INDICES + 1, wrap(j, 1));
    write(site, MATERIAL, -1);
  }
  if (whole(site, NEAREST + edge) === 0 || distance < read(site, DISTANCE + edge)) {
    write(site, NEAREST + edge, crossing);
    write(site, DISTANCE + edge, distance);
  }
  return node;
}

function indexBeyond(site: Ptr, edge: i32, axis: i32): i32 {
  return whole(site, INDICES + axis) + (edge >> 1 === axis ? 2 * (edge & 1) - 1 : 0);
}

/** The node at the other end of an edge, or -1 if it is outside. */
export function neighbour(site: Ptr, edge: i32): i32 {
  return nodeAt(indexBeyond(site, edge, 0), indexBeyond(site, edge, 1));
}

export function ghostBeyond(site: Ptr, edge: i32): i32 {
  return cellIndex(indexBeyond(site, edge, 0), indexBeyond(site, edge, 1), 0);
}

/** The crossing that parts the site from another material along an edge, or 0. */
export function activeCrossing(site: Ptr, edge: i32): Ptr {
  const crossing = whole(site, NEAREST + edge);
  return crossing !== 0 && read(crossing, ACTIVE) !== 0 ? crossing : 0;
}

/** The edge with the nearest crossing of all, or -1. */
export function nearestEdge(site: Ptr): i32 {
  let best = -1;
  for (let edge = 0; edge < 4; edge++) {
    if (whole(site, NEAREST + edge) === 0) continue;
    if (best < 0 || read(site, DISTANCE + edge) < read(site, DISTANCE + best)) best = edge;
  }
  return best;
}

/** 0 if the site is on the left of that edge's nearest crossing, 1 if on its right. */
export function sideOf(site: Ptr, edge: i32): i32 {
  const lower = whole(whole(site, NEAREST + edge), LOWER_SIDE);
  return (edge & 1) === 1 ? lower : 1 - lower;
}
