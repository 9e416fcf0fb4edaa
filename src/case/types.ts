/** A number, or a formula in x, y and z (and in t, on a boundary or in an exact solution). */
export type Value = number | string;

/** An equation of state as the user writes it: `type` names an entry of the EOS registry. */
export interface Eos {
  type: string;
  [parameter: string]: unknown;
}

/** The model's variables by name; `material` names an entry of the case's `materials`. */
export interface State {
  material?: string;
  [variable: string]: Value | undefined;
}

/** A state's variables at one point. */
export type Point = Record<string, number | undefined>;

/** A state that holds wherever the formula `where` is not zero, or everywhere. */
export interface Region extends State {
  where?: string;
}

export type BoundaryKind = "outflow" | "wall" | "periodic";

/** A state held in the ghost cells. Where `where` is zero, the side is `otherwise` (outflow unless given). */
export interface PrescribedBoundary extends Region {
  otherwise?: "outflow" | "wall";
}

export type Boundary = BoundaryKind | PrescribedBoundary;

export type Axis = "x" | "y" | "z";
export const AXES: readonly Axis[] = ["x", "y", "z"];

/** In the curved geometries x is the radius; in `axisymmetric`, y runs along the axis. */
export type Geometry = "cartesian" | "cylindrical" | "spherical" | "axisymmetric";

export interface Grid {
  cells: number[];
  lower: number[];
  upper: number[];
  geometry: Geometry;
}

/** `method` names an entry of the method registry, which declares the other keys. */
export interface Scheme {
  method: string;
  [option: string]: unknown;
}

/** `type` names an entry of the registry of exact solutions, which declares the other keys. */
export interface ExactSpecification {
  type: string;
  [parameter: string]: unknown;
}

/** A field given by its values, x fastest, at a tensor product of rising positions. */
export interface Samples {
  /** The file that it came from, and the keys that say how it was read. */
  file?: string;
  read?: Record<string, unknown>;
  interpolation?: "linear" | "nearest";
  extend?: boolean;
  axes: Float64Array[];
  values: Float64Array;
}

/** Points to lay over the plots of profiles, or of a probe. */
export interface Measured {
  file?: string;
  label: string;
  probe?: string;
  /** By field. */
  points: Record<string, { x: number[]; y: number[] }>;
}

export interface Output {
  every?: number;
  times?: number[];
  checkpoint?: number;
  checkpointMinutes?: number;
  npy?: boolean;
  /** Positions by name. */
  probes?: Record<string, number[]>;
  probeSteps?: number;
  measured?: Measured[];
}

/** A checked case with every default filled in. It is itself a valid case, and plain JSON but for the arrays of `data`. */
export interface Case {
  name: string;
  about?: string;
  /** The publication that the case comes from. */
  source?: string;
  model: string;
  /** The model's own parameters. */
  parameters?: Record<string, unknown>;
  /** Named numbers for use in formulas. */
  constants?: Record<string, number>;
  /** Named fields for use in formulas. */
  data?: Record<string, Samples>;
  /** A case has `eos` or `materials`, never both. */
  eos?: Eos;
  materials?: Record<string, Eos>;
  /** Uniform acceleration, one component per axis of the grid. */
  gravity?: number[];
  grid: Grid;
  /** Later regions paint over earlier ones. */
  initial: Region[];
  /** The lower and upper side of every axis of the grid. */
  boundaries: Partial<Record<Axis, [Boundary, Boundary]>>;
  scheme: Scheme;
  /** `step` fixes the time step; without it the method chooses. */
  time: { start: number; end: number; step?: number };
  /** Snapshots are taken at the start, at the end, at multiples of `every` after the start, and at `times`. */
  output: Output;
  exact?: ExactSpecification;
}
