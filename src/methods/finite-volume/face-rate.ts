import { type KernelFunction, type Ptr, ROW, type Settings, type Workspace } from "../../../bindings";
import type { Layout } from "../cells/layout";
import type { Hooks } from "./types";

/** Finds the largest signal rate at the faces of a state whose ghost cells are filled. */
export function linkFaceRate(
  space: Workspace,
  layout: Layout,
  settings: Settings,
  { primitives }: Hooks,
  faceSpeeds: KernelFunction,
): (state: Ptr) => number {
  const rows = layout.cells[1] * layout.cells[2];
  const rates = space.allocate(rows);
  const faceRateScratch = space.perThread(4 * ROW + 2 * (settings.blockSize as number));
  const kernel = space.link("face-rate", { ...settings, primitives, faceSpeeds, faceRateScratch });
  return (state) => {
    space.parallel(kernel.fn("findFaceRate"), rows, state, rates);
    return space.doubles(rates, rows).reduce((fastest, rate) => Math.max(fastest, rate));
  };
}
