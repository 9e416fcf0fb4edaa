import { z } from "zod";
import {
  EXTENDED_STATE,
  ISENTROPIC_STATE,
  PISTON_STATE,
  STAR_STATE,
} from "../../../assembly/methods/ghost-fluid/records";
import { hasGravity } from "../../case/conditions";
import type { Case } from "../../case/types";
import { materialsOf } from "../eos";
import { differenceOptions, type DifferenceScheme, resolveDifferences } from "../finite-difference/scheme";
import { nameIn, refuseOption } from "../options";
import type { Options } from "../types";

export interface GhostFluidScheme extends DifferenceScheme {
  ghosts: string;
  interfaceSolver: string;
  riemannNodes: "first" | "second";
  pairing: "normal" | "closest-angle";
  interfaceUpdate: "stage" | "step";
  levelSetVelocity: "interface" | "normal" | "fluid";
  frozenLayers: number;
  isobaricFix: boolean;
  conservation: "none" | "partial" | "full";
  largestPayment?: number;
}

export type GhostFluidCase = Case & { scheme: GhostFluidScheme };

export interface GhostRule {
  about: string;
  /** What the first layer of ghosts is given, and the others take from it. */
  state: number;
  /** From this layer on, ghosts have the pressure and normal velocity of the real fluid at their node. */
  firstLocalLayer?: number;
  /** They have its density and its other velocities too. */
  copiesRealFluid?: boolean;
  defaults: Partial<GhostFluidScheme>;
}

const AS_PUBLISHED = { flux: "lax-friedrichs", reconstruction: "weno5", fallback: false };
const WITH_THE_FLUID = { ...AS_PUBLISHED, levelSetVelocity: "fluid", frozenLayers: 0 } as const;

export const ghostRules: Record<string, GhostRule> = {
  mgfm: {
    about: "all ghosts take the star state of the two-material Riemann problem (Liu, Khoo and Yeo 2003)",
    state: STAR_STATE,
    defaults: {},
  },
  "mgfm-local": {
    about: "the first ghost takes the star state, the others the local pressure and velocity (Zhao, Chen and Qiu)",
    state: STAR_STATE,
    firstLocalLayer: 2,
    defaults: { ...WITH_THE_FLUID, reconstruction: "hybrid", riemannNodes: "second", isobaricFix: true },
  },
  "interaction-a": {
    about: "the interface's pressure and velocity with the fluid's own entropy (Hu and Khoo 2004, algorithm A)",
    state: ISENTROPIC_STATE,
    defaults: { ...AS_PUBLISHED, interfaceSolver: "characteristic", isobaricFix: true },
  },
  "interaction-b": {
    about: "the fluid's mirror image in a piston that moves with the interface (Hu and Khoo 2004, algorithm B)",
    state: PISTON_STATE,
    defaults: { ...AS_PUBLISHED, interfaceSolver: "characteristic", isobaricFix: true },
  },
  original: {
    about: "the local pressure and normal velocity with the fluid's own entropy (Fedkiw et al. 1999)",
    state: EXTENDED_STATE,
    firstLocalLayer: 1,
    defaults: { ...WITH_THE_FLUID, isobaricFix: true },
  },
  "single-fluid": {
    about: "the local density, pressure and velocity; only the EOS differs (Abgrall and Karni 2001)",
    state: EXTENDED_STATE,
    copiesRealFluid: true,
    defaults: { ...WITH_THE_FLUID, isobaricFix: false },
  },
  "gas-water": {
    about: "the velocity of the liquid and the pressure of the gas (Fedkiw 2002)",
    state: ISENTROPIC_STATE,
    defaults: { ...AS_PUBLISHED, interfaceSolver: "gas-water", isobaricFix: true },
  },
};

/** `kernel` is an export of the `interface` module. */
export const interfaceSolvers: Record<string, { about: string; kernel?: string }> = {
  exact: { about: "the exact Riemann solution" },
  characteristic: { about: "both waves follow isentropes (Hu and Khoo 2004)", kernel: "solveByCharacteristics" },
  acoustic: { about: "the linear form of characteristic", kernel: "solveAcoustically" },
  "gas-water": {
    about: "the velocity of the side with the greater impedance, and the pressure of the other",
    kernel: "solveAsGasAndLiquid",
  },
};

export function ghostFluidOptions(): Options {
  return {
    ghosts: nameIn(ghostRules, "how a fluid is continued past the interface"),
    interfaceSolver: nameIn(interfaceSolvers, "how the interface's pressure and velocity are found"),
    riemannNodes: z.enum(["first", "second"]).describe("the nodes, counted from the interface, that pose its problem"),
    pairing: z
      .enum(["normal", "closest-angle"])
      .describe(
        "a node's partner across the interface: interpolated on its normal, or the neighbour with the nearest normal",
      ),
    interfaceUpdate: z.enum(["stage", "step"]).describe("find the ghost states at every stage, or once per step"),
    levelSetVelocity: z
      .enum(["interface", "normal", "fluid"])
      .describe(
        "move the level set with the interface's velocity, with its normal part, or with the real fluid at each node",
      ),
    frozenLayers: z.int().min(0).max(4).describe("layers of nodes on each side that reinitialisation leaves alone"),
    isobaricFix: z.boolean().describe("replace the entropy of the nodes beside the interface, against overheating"),
    conservation: z
      .enum(["none", "partial", "full"])
      .describe("restore the totals of mass and momentum (partial) and of energy (full) (Liu, Yuan and Shu 2011)"),
    largestPayment: z
      .number()
      .positive()
      .describe("the most that conservation may change a cell in one step, as a share of its density"),
    ...differenceOptions(["ssp-rk3"]),
  };
}

/** Whether some region of the case is a mixture, which no sharp interface can hold. */
export function hasMixtures(flow: Case): boolean {
  return flow.materials !== undefined && flow.initial.some(({ material }) => material === undefined);
}

function checkConservation(flow: Case, { conservation, largestPayment }: GhostFluidScheme): void {
  if (conservation === "none") {
    if (largestPayment !== undefined)
      refuseOption("largestPayment", "largestPayment needs conservation: partial or full");
    return;
  }
  const forced = flow.grid.geometry !== "cartesian" || hasGravity(flow);
  if (forced || materialsOf(flow).length !== 2)
    refuseOption("conservation", "conservation is for two materials on a cartesian grid without gravity; use none");
}

export function resolveGhostFluid(flow: Case): GhostFluidScheme {
  const ghosts = (flow.scheme.ghosts as string | undefined) ?? "mgfm";
  const scheme = resolveDifferences(flow, {
    ...{ ghosts, interfaceSolver: "exact", interfaceUpdate: "stage", levelSetVelocity: "interface" },
    ...{ riemannNodes: "first", pairing: "normal", frozenLayers: 1, isobaricFix: true, conservation: "none" },
    ...ghostRules[ghosts].defaults,
  }) as GhostFluidScheme;
  if (hasMixtures(flow))
    refuseOption(
      "method",
      "ghost-fluid keeps materials apart, so each region needs one material; use finite-volume for mixtures",
    );
  checkConservation(flow, scheme);
  return scheme;
}
