// The hot loops on their own, on one row of states that differ everywhere. Recovery has a suite to itself.
import { type Backend, type KernelFunction, ROW, Runtime, TILE, Workspace } from "../../bindings";
import { loadCase } from "../../src/methods/read-case";
import { Layout } from "../../src/methods/cells/layout";
import { formulationEuler } from "../../src/methods/finite-volume/euler";
import { edgeSettings } from "../../src/methods/finite-volume/sweeper";
import type { FiniteVolumeCase } from "../../src/methods/finite-volume/types";
import { BACKENDS, wavyFlow } from "../flows";
import { race, report, type Runner } from "../race";

const CALLS = 500;

type Loop = (space: Workspace, left: number, right: number, out: number) => [KernelFunction, ...number[]];

function flux(name: string): Loop {
  return (space, left, right, out) => {
    const flow = loadCase(wavyFlow([4, 4], { flux: name })) as FiniteVolumeCase;
    const shape = formulationEuler.shape(flow);
    const settings = { ...new Layout(space, flow, shape, 2).settings, ...edgeSettings(flow, shape) };
    return [formulationEuler.link(space, flow, settings).flux, left, right, out, TILE, 0];
  };
}

const weno: Loop = (space, left, _, out) => {
  const stencil = [0, 1, 2, 3, 4].map((shift) => left + shift);
  return [space.link("reconstruction", {}).fn("reconstructWeno5"), ...stencil, out, out + ROW, TILE];
};

const LOOPS: Record<string, Loop> = {
  "HLL flux": flux("hll"),
  "HLLC flux": flux("hllc"),
  "Roe flux": flux("roe"),
  "Exact Riemann iteration, as the Godunov flux": flux("godunov"),
  "WENO5 weights and edges": weno,
};

/** Rows of density, pressure and two velocities, in runs of `alike` equal states. */
function states(phase: number, alike: number): number[] {
  const means = [1, 1, 0, 0];
  return means.flatMap((mean, row) =>
    Array.from({ length: ROW }, (_, i) => mean + 0.3 * Math.sin(phase + row + 0.37 * (i - (i % alike)) * (row + 1))),
  );
}

async function runner(loop: Loop, backend: Backend, alike: number): Promise<Runner> {
  const space = new Workspace(await Runtime.open(backend));
  const [fn, ...args] = loop(
    space,
    space.table(states(0, alike)),
    space.table(states(0.5, alike)),
    space.allocate(5 * ROW),
  );
  space.open();
  const work = (): void => {
    for (let call = 0; call < CALLS; call++) space.call(fn, ...args);
  };
  return { name: backend, units: CALLS * TILE, work };
}

export default async function loops(): Promise<void> {
  const compare = async (title: string, loop: Loop, alike: number): Promise<void> =>
    report(title, "values", await race(await Promise.all(BACKENDS.map((backend) => runner(loop, backend, alike)))));
  for (const [title, loop] of Object.entries(LOOPS)) await compare(title, loop, 1);
  await compare("The exact iteration, if both lanes take the same branches", flux("godunov"), 2);
}
