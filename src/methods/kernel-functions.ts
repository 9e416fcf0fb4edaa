import type { Kernel, KernelFunction } from "../../bindings";

/** The named exports of a kernel, by name. */
export function functionsOf<Name extends string>(
  kernel: Kernel<unknown>,
  names: readonly Name[],
): Record<Name, KernelFunction> {
  return Object.fromEntries(names.map((name) => [name, kernel.fn(name)])) as Record<Name, KernelFunction>;
}
