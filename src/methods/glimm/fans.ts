// Links a model's exact solver for assembly/methods/glimm/fans.ts.
import * as record from "../../../assembly/methods/glimm/records";
import * as gas from "../../../assembly/riemann/fan-rows";
import * as turbulent from "../../../assembly/riemann/k-turbulence/rows";
import * as relativistic from "../../../assembly/riemann/relativistic/fan-rows";
import * as water from "../../../assembly/riemann/shallow-water/rows";
import { type Kernel, ROW, type Settings, UNUSED, type Workspace } from "../../../bindings";
import type { Case } from "../../case/types";
import { isStiffened, placeEos } from "../eos";
import { functionsOf } from "../kernel-functions";
import { gaussLegendre } from "../quadrature";
import { linkGeneralSolver } from "../riemann/general/link";

type Linker = (space: Workspace, flow: Case) => Settings & { solver: number; fanRows: number };

const ROW_KERNELS = ["solveFans", "sampleFans"] as const;

function oneAtATime(kernel: Kernel<unknown>, name: string): Settings {
  return { solveOneFan: kernel.fn(`solve${name}Fan`), sampleOneFan: kernel.fn(`sample${name}Fan`) };
}

const linkers: Record<string, Linker> = {
  euler: (space, { eos }) => ({
    ...(isStiffened(eos!) ? functionsOf(space.link("riemann", {}), ROW_KERNELS) : linkGeneralSolver(space).settings),
    solver: isStiffened(eos!) ? record.STIFFENED_GAS : record.GENERAL_GAS,
    fanRows: gas.FAN_ROWS,
    eos: placeEos(space, eos!),
  }),
  srhd: (space, { eos }) => ({
    ...functionsOf(space.link("relativistic-riemann", {}), ROW_KERNELS),
    solver: record.RELATIVISTIC_FLUID,
    fanRows: relativistic.FAN_ROWS,
    eos: placeEos(space, eos!),
  }),
  "shallow-water": (space, { eos, parameters }) => ({
    ...oneAtATime(space.link("shallow-water-riemann", {}), "Water"),
    solver: record.SHALLOW_WATER,
    fanRows: water.FAN_ROWS,
    g: eos!.g as number,
    bottom: parameters!.bottom as number,
  }),
  "k-turbulence"(space, { eos }) {
    const { points, weights } = gaussLegendre(turbulent.RULE_POINTS);
    return {
      ...oneAtATime(space.link("k-turbulence-riemann", {}), "Turbulent"),
      solver: record.TURBULENT_GAS,
      fanRows: turbulent.FAN_ROWS,
      fanRule: space.table([...points, ...weights]),
      eos: placeEos(space, eos!),
    };
  },
};

export const MODELS_WITH_FANS = Object.keys(linkers);

export function linkFans(space: Workspace, flow: Case): Settings {
  const functions = [...ROW_KERNELS, "solveOneFan", "sampleOneFan", "solveGeneralFans", "sampleGeneralFans"];
  const unused = {
    ...Object.fromEntries(functions.map((name) => [name, UNUSED])),
    eos: 0,
    g: 0,
    bottom: 0,
    fanRule: 0,
  };
  const own = linkers[flow.model](space, flow);
  return { ...unused, ...own, fanScratch: space.perThread(own.fanRows * ROW) };
}
