// Plain questions about a case's forces and sides.
import { AXES, type Case } from "./types";

export function hasGravity({ gravity = [] }: Case): boolean {
  return gravity.some((component) => component !== 0);
}

export function isPeriodic({ boundaries }: Case, axis: number): boolean {
  return boundaries[AXES[axis]]?.[0] === "periodic";
}
