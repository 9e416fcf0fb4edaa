// The keys of a case that no registry declares. Schemas are made on demand, to keep start-up short.
import { z } from "zod";
import { LIMITS } from "./limits";

/** The top-level keys, in the order of a resolved case. */
export const SECTIONS = {
  name: "names the output files; by default the name of the case file",
  about: "what the case shows, in a line",
  source: "the publication that the case comes from",
  model: "the equations that are solved; euler by default",
  parameters: "the model's own parameters",
  constants: "named numbers for use in formulas; each may use those before it",
  data: "named fields from files or arrays, for use in formulas",
  eos: "the equation of state of a single material",
  materials: "equations of state by name, in place of eos",
  gravity: "uniform acceleration, one component per axis of the grid",
  grid: "the domain and its cells",
  initial: "regions, each a complete state; later ones paint over earlier ones",
  boundaries: "by axis, one boundary for both sides or [lower, upper]; or one boundary for all sides",
  scheme: "the numerical method; what is left out gets a robust default",
  time: "the span of the run",
  output: "when snapshots and checkpoints are taken, besides the start and the end, and what else is recorded",
  exact: "the exact solution to measure errors against; Riemann problems are recognised without it",
} as const;

/** The keys of a region or a prescribed boundary, besides the model's variables. */
export const REGION_KEYS = {
  where: "a formula; the state holds where it is not zero, or everywhere if it is left out",
  material: "the name of one of the case's materials; in a mixture, the one that takes what the others leave",
  fraction: "in a mixture, the share of the volume, by material",
  massFraction: "in a mixture, the share of the mass, by material",
  otherwise: "on a boundary, outflow (the default) or wall for the part that `where` leaves",
} as const;

export const BOUNDARY_KINDS = ["outflow", "wall", "periodic"] as const;

export const gridKeys = () => ({
  cells: z
    .array(z.number().int().min(1).max(LIMITS.cellsPerAxis))
    .min(1)
    .max(3)
    .describe("number of cells along each axis"),
  lower: z.array(z.number()).optional().describe("lower end of each axis; 0 by default"),
  upper: z.array(z.number()).optional().describe("upper end of each axis; 1 by default"),
  geometry: z
    .enum(["cartesian", "cylindrical", "spherical", "axisymmetric"])
    .default("cartesian")
    .describe("cylindrical and spherical are 1D and axisymmetric is 2D, with x as the radius"),
});

export const timeKeys = () => ({
  start: z.number().default(0).describe("time of the initial state; may be negative"),
  end: z.number().describe("time at which the run stops"),
  step: z.number().positive().optional().describe("a fixed time step; without it the method chooses"),
});

export const outputKeys = () => ({
  every: z.number().positive().optional().describe("interval between snapshots"),
  times: z.array(z.number()).max(LIMITS.snapshots).optional().describe("times of further snapshots"),
  checkpoint: z.number().positive().optional().describe("interval between checkpoints, in the time of the flow"),
  checkpointMinutes: z
    .number()
    .positive()
    .optional()
    .describe("the most wall-clock minutes between checkpoints; 10 by default"),
  npy: z.boolean().optional().describe("whether each snapshot also has a NumPy file for each field"),
  probes: z.record(z.string(), z.array(z.number())).optional().describe("named positions whose fields are recorded"),
  probeSteps: z.number().int().min(1).optional().describe("steps between the records of the probes; 1 by default"),
  measured: z.array(z.unknown()).optional().describe("tables of measured points to lay over the report's plots"),
});

export const gravitySchema = () => z.array(z.number());
