import type { z } from "zod";
import type { Runtime, Workspace } from "../../bindings";
import type { KeyPath } from "../case/errors";
import type { Mesh } from "../case/mesh";
import type { Case, Eos, Point, Scheme } from "../case/types";
import type { Characteristics } from "./glimm/bands";
import type { Partition } from "./ranks/partition";
import type { Ranks } from "./ranks/ranks";

/** Zod schemas by key, each with a `.describe()`: validation, help, menus and the reference all come from them. */
export type Options = Record<string, z.ZodType>;

export type { Point };

/** Why a state is unphysical: `problem` reads like "the pressure is -1, but must be above 0". */
export interface StateFault {
  variable: string;
  problem: string;
}

export interface EosEntry<Parameters = Record<string, unknown>> {
  about: string;
  /** The models that it can close. */
  models: string[];
  parameters: Options;
  /** Checks parameters against each other, and fills in defaults that depend on others. `inner` checks a nested EOS. */
  resolve?(given: Record<string, unknown>, path: KeyPath, inner: (input: unknown, path: KeyPath) => Eos): object;
  /** The kernel's record of this EOS: its kind, then its numbers. Larger tables go into `space`. */
  record(parameters: Parameters, space: Workspace): number[];
  /** The pressure at which the material has no stiffness left: 0 for a gas. */
  vacuumPressure(parameters: Parameters): number;
  /** Whether a state may give `T` in place of `p`. */
  hasTemperature(parameters: Parameters): boolean;
  /** Pressure follows from density, so a state need not give it. */
  barotropic?: boolean;
  /** The pressure may fall below the vacuum's for as long as the sound speed is real. */
  holdsTension?: boolean;
  /** The names of the rows that its kernel writes from OWN_FIELDS on. */
  fields?(parameters: Parameters): string[];
  /** Its record points to tables that it puts into the workspace. */
  hasTables?: boolean;
  /** What it covers, to follow "which covers", if that is less than every state with a real sound speed. */
  range?(parameters: Parameters): string;
  /** Limits of its own, beyond positive density and a pressure above the vacuum's. */
  checkState?(parameters: Parameters, state: Point): StateFault | undefined;
}

export interface ModelEntry {
  about: string;
  /** What a state may give, with the meaning of each. */
  variables: Record<string, string>;
  /** The keys of the case's `parameters`. */
  parameters?: Options;
  /** Those of them that are numbers or formulas in the position. One that varies is a source in the equations. */
  fieldParameters?: string[];
  /** Those of these that must be above 0 everywhere. */
  positiveParameters?: string[];
  /** The EOS of a case that gives none. */
  defaultEos?(parameters: Record<string, unknown>): Eos;
  /** A variable is missing, or two are given that exclude each other. */
  checkVariables(given: string[], eos: Eos): StateFault | undefined;
  checkState(state: Point, eos: Eos, parameters: Record<string, unknown>): StateFault | undefined;
  /** What is wrong with a failed cell whose fields would mislead, because they could not be recovered. */
  describeLostCell?(fields: Point, eos: Eos): StateFault | undefined;
}

export interface MethodEntry {
  about: string;
  /** The keys of `scheme` besides `method`, without defaults: those may depend on the case. */
  options: Options;
  /** Whether a case that names no method gets this one, because the usual default cannot serve it. */
  isDefaultFor?(flow: Case): boolean;
  /** Whether a state may be a mixture of the materials. */
  mixes?: boolean;
  /** Whether its grid can be split among ranks. */
  splits?: boolean;
  /** Fills in what `flow.scheme` leaves out, or throws an InputError that says what would work. */
  resolve(flow: Case): Scheme;
  /** Lays out a workspace, without opening it. */
  create(flow: Case, resources: Resources): Stepper;
}

export interface Resources {
  runtime: Runtime;
  /** More than one only for a method that `splits`. Creating a stepper must not involve the others. */
  ranks: Ranks;
  /** How many threads to use for this much work, counted in cell updates of the default scheme per step. */
  threadsFor(work: number): number;
}

/** A numerical method at work on one case. `Simulation` adds the clock, the snapshots and the public face. */
export interface Stepper {
  readonly mesh: Mesh;
  readonly threads: number;
  /** With this, the mesh and the fields are those of its box, and all that returns numbers is collective. */
  readonly partition?: Partition;
  readonly fieldNames: string[];
  /** Opens the workspace and sets the initial state. Called once, before anything else. */
  start(): Promise<void>;
  /** A copy, x fastest, without ghost cells. `time` is the present. */
  field(name: string, time: number): Float64Array;
  /** Those fields of one cell that can be had without a pass over the grid. */
  pointAt?(cell: number[]): Point;
  /** Integrals over the domain: mass, energy, momentumX and so on. */
  totals(): Record<string, number>;
  /** For each total that should be conserved, what has come in through the boundaries so far. */
  inflow?(): Record<string, number>;
  /** Counts and measures of the method's own, such as `fallbackFaces`. */
  diagnostics?(): Record<string, number>;
  /** What the user should know about the result so far. */
  warnings?(): string[];
  /** Lines to draw over the fields, such as material interfaces: lists of points with one number per axis. */
  curves?(): number[][][];
  /** The characteristic curves so far, and what the band test says of them. */
  characteristics?(): Characteristics | undefined;
  /** The step that the method would take now. */
  stableStep(time: number): number;
  /**
   * Takes one step and returns its length, which may be less than `step` unless the case fixes it.
   * Throws a FlowError, and leaves the state as it was, when the step cannot be taken.
   */
  advance(time: number, step: number): number;
  /** Everything that later steps depend on, in a form that does not depend on the thread count. Checkpoints hold it. */
  save(): Record<string, Float64Array>;
  restore(saved: Record<string, Float64Array>): void;
  dispose(): void;
}
