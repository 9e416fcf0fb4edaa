// How nodes are stored, and the kernels that ask their EOS.
import { FULL_STATE_SLOTS } from "../../../assembly/eos/state";
import { MATERIAL, NODE_SLOTS } from "../../../assembly/methods/finite-difference/records";
import { type KernelFunction, ROW, UNUSED, type Workspace } from "../../../bindings";
import type { Eos } from "../../case/types";
import type { Layout } from "../cells/layout";
import {
  type CellHooks,
  MOMENTUM_NAMES,
  type Storage,
  vectorSlots,
  VELOCITY_NAMES,
  velocityCount,
} from "../cells/storage";
import { hasTemperature, isStiffened, materialsOf, placeEos } from "../eos";
import { linkEos } from "../eos/link";
import { functionsOf } from "../kernel-functions";
import { type DifferenceCase, upwindings } from "./scheme";

/** Beside those of any grid, the functions of assembly/methods/ghost-fluid/materials.ts. */
export type NodeHooks = CellHooks & Record<"followIsentropes" | "describeSides", KernelFunction>;

/** The stencil reaches this far. */
export const GHOST_NODES = 3;

/** With `labelled`, each node also says which of the case's materials it holds. */
export function nodeStorage(flow: DifferenceCase, { labelled = false } = {}): Storage {
  const velocities = velocityCount(flow);
  const names = Object.keys(flow.materials ?? {});
  return {
    velocities,
    conservedSlots: 2 + velocities,
    storedSlots: labelled ? MATERIAL + 1 : NODE_SLOTS,
    given: ({ rho, p, u, v, w, T, material }) => [rho, p, u ?? 0, v ?? 0, w ?? 0, T, names.indexOf(material ?? "")],
    fields: {
      rho: 0,
      ...vectorSlots(VELOCITY_NAMES, velocities),
      p: 1,
      e: 5,
      ...(materialsOf(flow).every(hasTemperature) && { T: 6 }),
      ...(upwindings[flow.scheme.reconstruction].hybrid && { weno: 7 }),
    },
    totals: { mass: 0, ...vectorSlots(MOMENTUM_NAMES, velocities), energy: 1 },
  };
}

/** The hooks for nodes that hold one of these materials. */
export function linkNodes(space: Workspace, layout: Layout, materials: Eos[]): NodeHooks {
  const general = !materials.every(isStiffened);
  const kernel = space.link(general ? "nodes-general" : "nodes", {
    ...layout.settings,
    ...(general && linkEos(space)),
    splitAxes: false,
    materialEos: space.intTable(materials.map((eos) => placeEos(space, eos))),
    materialCount: materials.length,
    stateScratch: space.perThread(FULL_STATE_SLOTS * ROW),
  });
  return {
    ...functionsOf(kernel, ["encode", "decode", "finish", "followIsentropes", "describeSides"]),
    primitives: UNUSED,
  };
}
