import { z } from "zod";
import { TABULATED } from "../../../../assembly/eos/record";
import { EDGE_SLACK } from "../../../../assembly/eos/table-record";
import { short } from "../../../case/errors";
import { tableKeys } from "../../../case/files/keys";
import type { EosEntry, Point, StateFault } from "../../types";
import { hasTemperature, ownFields } from "..";
import { resolveTable } from "./check";
import { placeTable } from "./place";
import type { Range, Table } from "./types";

const MOST_NODES = 4001;

const range = z.tuple([z.number(), z.number()]);
const count = z.int().min(2).max(MOST_NODES);
const axis = z.array(z.number()).min(2).optional();
const plane = z.array(z.array(z.number())).optional();

function rangesOf(table: Table): Record<string, Range> {
  if ("from" in table) return table.ranges;
  return { rho: [table.rho[0], table.rho.at(-1)!], p: [table.p[0], table.p.at(-1)!] };
}

function checkRanges(table: Table, state: Point): StateFault | undefined {
  for (const [variable, [least, most]] of Object.entries(rangesOf(table))) {
    const [value, shift] = [state[variable], variable === "p" ? table.pInf : 0];
    if (value === undefined) continue;
    const beyond = Math.max((least + shift) / (value + shift), (value + shift) / (most + shift));
    if (Math.log(beyond) <= EDGE_SLACK) continue;
    const shown = beyond < 1.001 ? value : short(value);
    return {
      variable,
      problem: `${variable} is ${shown}, outside the table's range of ${short(least)} to ${short(most)}`,
    };
  }
  return undefined;
}

export const eosTabulated: EosEntry<Table> = {
  about: "a table over density and pressure, bilinear in logarithms, built from another EOS or given as data",
  models: ["euler"],
  parameters: {
    from: z.unknown().optional().describe("the EOS to tabulate"),
    ranges: z
      .object({ rho: range, p: range, e: range.optional() })
      .optional()
      .describe("with from: least and most rho and p; a range of e adds a second table, for p(rho, e)"),
    nodes: z
      .tuple([count, count])
      .optional()
      .describe("with from: nodes along rho, and along p and e; 501 and 701 unless given"),
    ...tableKeys(),
    rho: axis.describe("as data: rising densities"),
    p: axis.describe("as data: rising pressures"),
    e: plane.describe("as data: specific internal energies, one list over p for each rho"),
    c: plane.describe("as data: sound speeds, like e; taken from differences of e unless given"),
    T: plane.describe("as data: temperatures, like e"),
    pInf: z.number().optional().describe("added to p before its logarithm is taken, for materials under tension"),
  },
  resolve: resolveTable,
  record: (table, space) => [TABULATED, placeTable(space, table), table.pInf],
  hasTables: true,
  vacuumPressure: ({ pInf }) => 0 - pInf,
  hasTemperature: (table) => ("from" in table ? hasTemperature(table.from) : table.T !== undefined),
  fields: (table) => ("from" in table ? ownFields(table.from) : []),
  range: (table) =>
    Object.entries(rangesOf(table))
      .map(([name, [least, most]]) => `${name} from ${short(least)} to ${short(most)}`)
      .join(" and "),
  checkState: checkRanges,
};
