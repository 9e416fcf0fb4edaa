import type { KernelFunction, Settings, Workspace } from "../../../bindings";
import type { Case, Scheme } from "../../case/types";
import type { CellHooks, Storage } from "../cells/storage";
import type { Options } from "../types";

/** A resolved `scheme`. A formulation's own options sit beside these. */
export interface FiniteVolumeScheme extends Scheme {
  formulation: string;
  flux: string;
  reconstruction: string;
  variables: string;
  integrator: string;
  splitting: "none" | "strang";
  cfl: number;
  initialCfl?: number;
  rampShare?: number;
  fallback: boolean;
  shockFix: boolean;
  sampling: number;
}

export type FiniteVolumeCase = Case & { scheme: FiniteVolumeScheme };

export interface FluxEntry {
  about: string;
  /** Its export of the formulation's kernel module. */
  kernel: string;
  /** A contact at rest stays exactly as it is. */
  keepsContact: boolean;
  /** What the scheme leaves out is taken from here before anywhere else. */
  defaults?: Partial<FiniteVolumeScheme>;
  /** The default CFL number is no higher than this, for a flux whose damping can be faster than sound. */
  safeCfl?(flow: Case): number;
  /** Why it cannot serve a case, if it cannot. */
  refuses?(flow: Case): string | undefined;
}

/** The sizes of a formulation's states and blocks, in slots. */
export interface Shape extends Storage {
  primitiveSlots: number;
  /** The conserved slots, and after them whatever the fluxes pass on to the sources. */
  fluxSlots: number;
  /** Whether `addSources` is called. */
  hasSources?: boolean;
  /** The same for sources that read fluxes and cells but no edges, which then need not be kept. */
  hasFluxSources?: boolean;
  /** Whether the hooks for waves map the variables that are reconstructed; by default, for `characteristic`. */
  mapsVariables?: boolean;
  /** Slot 0 is not reconstructed: `adjustEdges` works it out from the others. */
  derivesDensity?: boolean;
  /** Its predictor can take MC slopes by itself: nothing else in `adjustEdges` needs the edges before that. */
  takesSlopes?: boolean;
  /** Primitive slots from this one on take minmod slopes, whatever the others take. */
  firstMinmodSlot?: number;
  /** Primitive slots that a wall across this axis reverses, besides the velocity along it. */
  oddPrimitives?(axis: number): number[];
  /** The primitive slot that pushes on the side walls of a curved cell, if it is not slot 1. */
  hoopSlot?: number;
  /** The totals that change only through the boundaries, if not all do. Gravity and curvature are allowed for. */
  conservedTotals?: string[];
  /** Stored slots whose integrals are reported among the diagnostics. */
  diagnostics?: Record<string, number>;
  measures?: Measures;
  /** Further fields, each another one times a factor that depends on the time. */
  scaledFields?: Record<string, { field: string; factor(time: number): number }>;
  /** The longest step that its sources allow. */
  longestStep?(time: number): number;
}

/** A formulation's own diagnostics, from numbers that can be combined over the ranks. */
export interface Measures {
  /** The hook `measure` writes this many maxima, and then this many sums. */
  maxima: number;
  sums: number;
  derive(maxima: number[], sums: number[]): Record<string, number>;
}

/** The functions that assembly/methods/finite-volume declares, each documented there. */
export interface Hooks extends CellHooks {
  adjustEdges: KernelFunction;
  flux: KernelFunction;
  shockFlux: KernelFunction;
  lowFlux: KernelFunction;
  addSources?: KernelFunction;
  /** Given only if the time step is to respect them. */
  faceSpeeds?: KernelFunction;
  /**
   * measure(state, out, borders), which the host calls. Bit 2 axis + side of `borders` is set where that side of
   * the rank's box lies inside the domain; only those ghost cells are up to date.
   */
  measure?: KernelFunction;
  /** For spectral volumes; see assembly/models/euler/point-states.ts. */
  conserveStates?: KernelFunction;
  markUnphysical?: KernelFunction;
  findBasis?: KernelFunction;
  toWaves?: KernelFunction;
  fromWaves?: KernelFunction;
}

/** One way of writing a model's equations for finite volumes. A case takes the first that serves it, unless it names one. */
export interface Formulation {
  about: string;
  model: string;
  /** Why it cannot serve a case of that model, if it cannot. */
  refuses(flow: Case): string | undefined;
  fluxes: Record<string, FluxEntry>;
  /** The sets of variables that it can reconstruct. `characteristic` needs the three hooks for waves. */
  variables: string[];
  /** The integrators that it takes, if not all. */
  integrators?: string[];
  /** Keys of `scheme` that only this formulation takes. */
  options?: Options;
  /** Its choices for what `flow.scheme` leaves out: at least the flux, and its own options. */
  defaults(flow: Case): Partial<FiniteVolumeScheme> & { flux: string };
  /** Throws an InputError if the resolved scheme is one that it cannot run. */
  check?(flow: FiniteVolumeCase): void;
  shape(flow: FiniteVolumeCase): Shape;
  /** `settings` has those of the layout and of edges.ts, and `splitAxes`. */
  link(space: Workspace, flow: FiniteVolumeCase, settings: Settings): Hooks;
}
