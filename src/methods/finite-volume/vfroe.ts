// The single-material equations with the fluxes of Gallouët, Hérard and Seguin (2002, 2003).
import { z } from "zod";
import { FULL_STATE_SLOTS, STATE_SLOTS } from "../../../assembly/eos/state";
import { ROW } from "../../../bindings";
import { InputError } from "../../case/errors";
import type { Case } from "../../case/types";
import { statesOf } from "../cells/storage";
import { isStiffened, placeEos } from "../eos";
import { linkEos } from "../eos/link";
import { entropyFixOption, refuseEntropyFix } from "./entropy-fix";
import { formulationEuler } from "./euler";
import type { FluxEntry, Formulation } from "./types";
import { vfroeDefaults } from "./vfroe-defaults";

interface VfroeFlux extends FluxEntry {
  /** The export that gives its face speeds. */
  speeds: string;
  /** Whether `faceSoundSpeed` applies. */
  choosesSoundSpeed?: boolean;
}

function refuseTension(flow: Case): string | undefined {
  const tension = statesOf(flow).some(({ p }) => typeof p === "number" && p <= 0);
  return tension ? "it needs pressures above 0" : undefined;
}

const inDensity = {
  kernel: "fluxVfroeRhoUP",
  speeds: "speedsOfMeanDensity",
  keepsContact: true,
  choosesSoundSpeed: true,
};

const fluxes: Record<string, VfroeFlux> = {
  vfroe: {
    about: "the flux of the state at the face, linearised in the conserved variables (Gallouët and Masella 1996)",
    kernel: "fluxVfroe",
    speeds: "speedsOfMeanState",
    keepsContact: true,
  },
  "vfroe-tau-u-p": {
    about: "vfroe in specific volume, velocity and pressure (Gallouët, Hérard and Seguin 2002)",
    kernel: "fluxVfroeTauUP",
    speeds: "speedsOfMeanVolume",
    keepsContact: true,
    choosesSoundSpeed: true,
  },
  "vfroe-rho-u-p": { ...inDensity, about: "vfroe in density, velocity and pressure" },
  pvrs: { ...inDensity, about: "another name for vfroe-rho-u-p" },
  "vfroe-s-u-p": {
    ...inDensity,
    about: "vfroe in entropy, velocity and pressure, which survives vacuum (Gallouët, Hérard and Seguin 2003)",
    kernel: "fluxVfroeSUP",
  },
  vffc: {
    about: "the physical fluxes, upwinded wave by wave (Ghidaglia, Kumbaro and Le Coq 1996)",
    kernel: "fluxVffc",
    speeds: "speedsOfMeanState",
    keepsContact: true,
  },
  "energy-relaxation": {
    about: "vfroe-tau-u-p for an ideal gas that carries the rest of the energy along (Coquel and Perthame 1998)",
    kernel: "fluxEnergyRelaxation",
    speeds: "speedsOfRelaxedGas",
    keepsContact: true,
    defaults: { entropyFix: false },
    refuses: refuseTension,
  },
};

export const formulationVfroe: Formulation = {
  ...formulationEuler,
  about: "single-material, with the vfroe fluxes and the schemes that they were published with",
  fluxes,
  options: {
    entropyFix: entropyFixOption,
    faceSoundSpeed: z
      .enum(["gamma-of-mean", "mean-gamma"])
      .describe("a vfroe face's sound speed: that of the mean state, or from the mean of both sides' rho c^2 / p"),
    faceSpeeds: z.boolean().describe("let the time step respect the wave speeds at the faces as well as in the cells"),
  },

  defaults({ scheme }) {
    const flux = (scheme.flux as string | undefined) ?? "vfroe-s-u-p";
    const { speeds, choosesSoundSpeed } = fluxes[flux] ?? {};
    return {
      flux,
      ...vfroeDefaults(scheme),
      ...(choosesSoundSpeed && { faceSoundSpeed: "gamma-of-mean" }),
      // These linearisations can be far faster than either side.
      faceSpeeds:
        scheme.faceSoundSpeed === "mean-gamma" || ["speedsOfMeanVolume", "speedsOfRelaxedGas"].includes(speeds),
    };
  },

  check({ scheme }) {
    if (scheme.faceSoundSpeed !== undefined && !fluxes[scheme.flux].choosesSoundSpeed) {
      const message = `the ${scheme.flux} flux has a sound speed of its own; leave faceSoundSpeed out`;
      throw new InputError(message, ["scheme", "faceSoundSpeed"]);
    }
    if (scheme.entropyFix && fluxes[scheme.flux].defaults?.entropyFix === false) refuseEntropyFix(scheme);
  },

  // The flux slots beyond the conserved ones only make room in the blocks for what the EOS says.
  shape: (flow) => ({ ...formulationEuler.shape(flow), fluxSlots: STATE_SLOTS }),

  link(space, flow, settings) {
    const { scheme } = flow;
    const kernel = space.link("vfroe", {
      ...settings,
      ...linkEos(space),
      eos: placeEos(space, flow.eos!),
      bareStates: isStiffened(flow.eos!),
      entropyFix: scheme.entropyFix === true,
      meanGamma: scheme.faceSoundSpeed === "mean-gamma",
      vfroeScratch: space.perThread(4 * FULL_STATE_SLOTS * ROW),
    });
    const { kernel: name, speeds } = fluxes[scheme.flux];
    return {
      ...formulationEuler.link(space, { ...flow, scheme: { ...scheme, flux: "hll" } }, settings),
      flux: kernel.fn(name),
      ...(scheme.faceSpeeds === true && { faceSpeeds: kernel.fn(speeds) }),
    };
  },
};
