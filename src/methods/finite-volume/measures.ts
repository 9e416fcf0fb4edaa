import type { KernelFunction, Ptr, Workspace } from "../../../bindings";

/** Reads a formulation's own diagnostics from a state, if it has any. */
export function linkMeasures(
  space: Workspace,
  names: string[] = [],
  measure?: KernelFunction,
): (state: Ptr) => Record<string, number> {
  if (!measure) return () => ({});
  const out = space.allocate(names.length);
  return (state) => {
    space.call(measure, state, out);
    const values = space.doubles(out, names.length);
    return Object.fromEntries(names.map((name, n) => [name, values[n]]));
  };
}
