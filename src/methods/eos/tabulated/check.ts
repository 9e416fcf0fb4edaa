// What a table's schema cannot say.
import { InputError, type KeyPath, short } from "../../../case/errors";
import type { Eos } from "../../../case/types";
import { isBarotropic, vacuumPressure } from "..";
import { soundSpeedsSquared } from "./data";
import type { DataTable, SampledTable, Table } from "./types";

type Given = Partial<Omit<SampledTable, "from"> & DataTable> & { from?: unknown };

const PAPER_NODES: [number, number] = [501, 701];

export function checkAxis(values: number[], name: string, floor: number, path: KeyPath): void {
  if (!(values[0] > floor)) {
    const hint = name === "p" ? "; a larger pInf makes room for tension" : "";
    throw new InputError(`${name} starts at ${short(values[0])}, but must be above ${short(floor)}${hint}`, path);
  }
  const fall = values.findIndex((value, k) => k > 0 && !(value > values[k - 1]));
  if (fall > 0)
    throw new InputError(`${name} must rise, but ${short(values[fall])} follows ${short(values[fall - 1])}`, path);
}

function checkSampled(given: Given, from: Eos, path: KeyPath): SampledTable {
  if (isBarotropic(from)) {
    const message = `the ${from.type} EOS has one pressure per density, so it fills no table; use it directly`;
    throw new InputError(message, [...path, "from"]);
  }
  const { ranges, nodes = PAPER_NODES, pInf = 0 - vacuumPressure(from) } = given;
  if (!ranges)
    throw new InputError("ranges is missing; give { rho: [least, most], p: [least, most] }", [...path, "ranges"]);
  for (const [name, range] of Object.entries(ranges)) {
    checkAxis(range, name, name === "p" ? 0 - pInf : 0, [...path, "ranges", name]);
  }
  return { from, ranges, nodes, pInf };
}

function checkData(given: Given, path: KeyPath): DataTable {
  const missing = (["rho", "p", "e"] as const).find((key) => !given[key]);
  if (missing)
    throw new InputError(`${missing} is missing; a table needs from and ranges, or rho, p and e, or a file`, [
      ...path,
      missing,
    ]);
  const table = { ...given, pInf: given.pInf ?? 0 } as DataTable;
  const { rho, p } = table;
  checkAxis(rho, "rho", 0, [...path, "rho"]);
  checkAxis(p, "p", 0 - table.pInf, [...path, "p"]);
  const refuse = (key: string, i: number, j: number, problem: string): never => {
    throw new InputError(`at rho = ${short(rho[i])}, p = ${short(p[j])}, ${problem}`, [...path, key, i]);
  };
  for (const key of ["e", "c", "T"] as const) {
    const lines = table[key];
    if (!lines) continue;
    if (lines.length !== rho.length || lines.some((line) => line.length !== p.length)) {
      throw new InputError(`${key} needs ${rho.length} lists, one per rho, of ${p.length} values, one per p`, [
        ...path,
        key,
      ]);
    }
    lines.forEach((line, i) =>
      line.forEach((value, j) => {
        if (key !== "e" && !(value > 0)) refuse(key, i, j, `${key} is ${short(value)}, but must be above 0`);
        if (key !== "c" && j > 0 && !(value > line[j - 1]))
          refuse(key, i, j, `${key} does not rise with p, as it must`);
      }),
    );
  }
  if (!soundSpeedsSquared(table).some((value) => value > 0)) {
    throw new InputError("these energies give no real sound speed anywhere; check their order and units", [
      ...path,
      "e",
    ]);
  }
  return table;
}

export function resolveTable(given: Given, path: KeyPath, resolveEos: (input: unknown, path: KeyPath) => Eos): Table {
  const sampled = given.from !== undefined;
  const stray = (sampled ? (["rho", "p", "e", "c", "T"] as const) : (["ranges", "nodes"] as const)).find(
    (key) => given[key],
  );
  if (stray) {
    const message = sampled ? "is for a table given as data; leave it or from out" : "needs from, the EOS to tabulate";
    throw new InputError(`${stray} ${message}`, [...path, stray]);
  }
  return sampled ? checkSampled(given, resolveEos(given.from, [...path, "from"]), path) : checkData(given, path);
}
