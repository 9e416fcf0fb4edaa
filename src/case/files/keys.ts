// The keys that go with `file`.
import { z } from "zod";

export const tableKeys = () => ({
  file: z.unknown().optional().describe("path of the file, relative to the case file"),
  columns: z
    .union([z.record(z.string(), z.string()), z.array(z.string())])
    .optional()
    .describe("the file's names for ours, as in { rho: D }; or the names of all columns of a table, in order"),
  decimal: z.enum(["point", "comma"]).optional().describe("a table's decimal mark, where its numbers leave it open"),
});

export const fieldFileKeys = () => ({
  ...tableKeys(),
  indices: z
    .enum(["zyx", "yx", "xyz", "xy"])
    .optional()
    .describe("the order of a .npy array's indices; x is the last unless given"),
  lower: z.array(z.number()).optional().describe("lower corner of the box that an array fills; by default the grid's"),
  upper: z.array(z.number()).optional().describe("upper corner of that box"),
  interpolation: z
    .enum(["linear", "nearest"])
    .optional()
    .describe("between the data's positions; linear, except along an axis where they are the grid's cell centres"),
  extend: z.boolean().optional().describe("whether the outermost values hold where the grid reaches beyond the data"),
});

export const fieldKeys = () => ({
  ...fieldFileKeys(),
  field: z.string().optional().describe("the column or array to take; by default the one of this key's name"),
  axes: z.unknown().optional().describe("in place of a file: the rising positions of the values, a list per axis"),
  values: z.unknown().optional().describe("in place of a file: the values, x fastest; without axes, one per cell"),
});

export type FieldOptions = z.output<z.ZodObject<ReturnType<typeof fieldKeys>>>;
