// Measured points to lay over a report's plots.
import { z } from "zod";
import { conformKeys } from "../conform";
import { InputError, type KeyPath } from "../errors";
import { LIMITS } from "../limits";
import type { Measured } from "../types";
import { at, chooseName } from "../words";
import { missingField } from "./field-names";
import { tableKeys } from "./keys";
import { type Files, openFile } from "./source";
import { Table } from "./table";

export const measuredKeys = () => ({
  ...tableKeys(),
  label: z.string().optional().describe("names the points in legends; by default the file's name"),
  probe: z.string().optional().describe("the probe whose plots take the points, which are then over time"),
  points: z
    .record(z.string(), z.object({ x: z.array(z.number()), y: z.array(z.number()) }))
    .optional()
    .describe("in place of a file: by field, the positions or times x and the values y"),
});

export interface MeasuredSetting {
  /** The fields that a table may hold. */
  fields: string[];
  probes: string[];
  dimensions: number;
  files?: Files;
}

function pointsIn(table: Table, abscissa: string, fields: string[]): Measured["points"] {
  const x = table.column(abscissa);
  if (x.length > LIMITS.measuredPoints) {
    throw new InputError(`${table.name} has ${x.length} rows, but a plot takes at most ${LIMITS.measuredPoints}`);
  }
  const present = fields.filter((name) => table.has(name));
  if (present.length === 0)
    throw missingField(`${fields.slice(0, 3).join(", ")} or the like`, table.headings, table.name);
  const series = present.map((name) => {
    const y = table.column(name, { gaps: true });
    const known = (values: Float64Array): number[] => Array.from(values).filter((_, row) => !Number.isNaN(y[row]));
    return [name, { x: known(x), y: known(y) }];
  });
  return Object.fromEntries(series);
}

export function resolveMeasured(input: unknown, path: KeyPath, setting: MeasuredSetting): Measured {
  const given = conformKeys(measuredKeys(), typeof input === "string" ? { file: input } : input, path);
  const probe = given.probe && chooseName("probe", given.probe, setting.probes, [...path, "probe"]);
  if (!probe && setting.dimensions > 1) {
    throw new InputError("only a 1D run has profiles to lay points over; give the probe that they belong to", path);
  }
  let { points } = given;
  let file = typeof given.file === "string" ? given.file : undefined;
  if (!points) {
    const abscissa = probe ? "time" : "x";
    const table = at(path, () => {
      const opened = openFile(given.file, setting.files, [...path, "file"]);
      return new Table(opened, [abscissa, ...setting.fields], given);
    });
    points = at(path, () => pointsIn(table, abscissa, setting.fields));
    file = table.name;
  }
  for (const [name, { x, y }] of Object.entries(points)) {
    if (x.length !== y.length) throw new InputError("x and y differ in length", [...path, "points", name]);
  }
  const label = given.label ?? file?.replace(/^.*[\\/]|\.[^.\\/]*$/g, "") ?? "measured";
  return { ...(file && { file }), label, ...(probe && { probe }), points };
}
