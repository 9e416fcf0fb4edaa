import type { Kernel, KernelFunction } from "../../../bindings";

/** The named exports of a kernel, by name. */
export function functionsOf<Name extends string>(
  kernel: Kernel<unknown>,
  names: readonly Name[],
): Record<Name, KernelFunction> {
  return Object.fromEntries(names.map((name) => [name, kernel.fn(name)])) as Record<Name, KernelFunction>;
}

export const BASIC_HOOKS = ["encode", "decode", "primitives", "finish", "adjustEdges"] as const;
export const WAVE_HOOKS = ["findBasis", "toWaves", "fromWaves"] as const;
export const POINT_HOOKS = ["conserveStates", "markUnphysical"] as const;
