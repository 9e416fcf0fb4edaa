import type * as Switch from "../assembly/modules/bench-switch";
import { type Runtime, Workspace } from "../bindings";

/** Sets up the hybrid switches on an even number of five-point stencils. The result is a view of each one's flag. */
export function stencilFlagger(runtime: Runtime, stencils: number[][]): (byRoots: boolean) => Float64Array {
  const space = new Workspace(runtime);
  const values = space.table([0, 1, 2, 3, 4].flatMap((point) => stencils.map((stencil) => stencil[point])));
  const flags = space.allocate(stencils.length);
  const kernel = space.link<typeof Switch>("bench-switch", {});
  space.open();
  return (byRoots) => {
    kernel.call.flagStencils(values, flags, stencils.length, byRoots);
    return space.doubles(flags, stencils.length);
  };
}

/** Slopes with more or less noise on them, so that about half have an extremum. The same on every call. */
export function randomStencils(count: number): number[][] {
  let seed = 1;
  const random = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647 - 0.5;
  return Array.from({ length: count }, () => {
    const slope = 8 * random();
    return [0, 1, 2, 3, 4].map((point) => slope * point + random());
  });
}
