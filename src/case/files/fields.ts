// Fields over space from a table, an image or an array.
import { InputError, short } from "../errors";
import { meshOf } from "../mesh";
import type { Grid } from "../types";
import { findHeading, missingField } from "./field-names";
import type { FieldOptions } from "./keys";
import { isNpy, readNpy, transposed } from "./npy";
import type { DataFile } from "./source";
import { Table } from "./table";
import { isXml, readVti } from "./vti";

export interface RawField {
  axes: Float64Array[];
  values: Float64Array;
}

export interface FieldFile {
  has(name: string): boolean;
  read(name: string): RawField;
  /** The names in the file that were not asked for. */
  others: string[];
  /** For a table, the position and `file:line` of each row. */
  rows?: { x: Float64Array; placeOf(row: number): string };
}

/** The centres of `cells` even cells in the box of the options, or else in the grid's. */
export function evenAxes(cells: number[], grid: Grid, { lower, upper }: FieldOptions): Float64Array[] {
  const corner = (given: number[] = [], fallback: number[]): number[] =>
    cells.map((_, axis) => given[axis] ?? fallback[axis] ?? 0);
  return meshOf({ ...grid, cells, lower: corner(lower, grid.lower), upper: corner(upper, grid.upper) }).centres;
}

function tableFields(file: DataFile, wanted: string[], options: FieldOptions): FieldFile {
  const table = new Table(file, ["x", ...wanted], options);
  const x = table.column("x");
  const falls = x[0] > x.at(-1)!;
  const stray = x.findIndex((at, row) => row > 0 && (falls ? at > x[row - 1] : at < x[row - 1]));
  if (stray > 0) {
    const problem = `x = ${short(x[stray])} follows ${short(x[stray - 1])}`;
    throw new InputError(`${table.placeOf(stray)}: ${problem}; sort the rows by x, and use .vti or .npy beyond 1D`);
  }
  const thrice = x.findIndex((at, row) => at === x[row - 2]);
  if (thrice > 0) {
    const problem = `a third row has x = ${short(x[thrice])}; two make a jump, and a table holds one profile`;
    throw new InputError(`${table.placeOf(thrice)}: ${problem}`);
  }
  const rising = (values: Float64Array): Float64Array => (falls ? values.toReversed() : values);
  const axes = [rising(x)];
  return {
    has: (name) => table.has(name),
    read: (name) => ({ axes, values: rising(table.column(name)) }),
    others: table.others,
    rows: { x, placeOf: (row) => table.placeOf(row) },
  };
}

function imageFields(file: DataFile, wanted: string[], { columns = {} }: FieldOptions): FieldFile {
  if (Array.isArray(columns))
    throw new InputError(`${file.name} names its arrays; give columns as { rho: <its name> }`);
  // The components of a vector `B` are `B_x` and so on. They yield to scalars that mean the same.
  const arrays = readVti(file);
  const [scalars, components] = [false, true].map((vector) =>
    arrays
      .filter((array) => array.components > 1 === vector)
      .flatMap((array) =>
        [..."xyz".slice(0, array.components)].map((axis, k) => ({
          name: vector ? `${array.name}_${axis}` : array.name,
          read: () => array.read(k),
        })),
      ),
  );
  const all = [...scalars, ...components];
  const names = (entries: typeof all): string[] => entries.map(({ name }) => name);
  const find = (name: string): (typeof all)[number] | undefined => {
    const among = Object.hasOwn(columns, name) ? [all] : [scalars, components];
    return among.map((entries) => entries[findHeading(name, names(entries), columns, file.name) ?? -1]).find(Boolean);
  };
  const used = wanted.map(find);
  return {
    has: (name) => find(name) !== undefined,
    read(name) {
      const entry = find(name);
      if (!entry) throw missingField(name, names(all), file.name);
      return entry.read();
    },
    others: names(all.filter((entry) => !used.includes(entry))),
  };
}

function arrayField(file: DataFile, grid: Grid, options: FieldOptions): RawField {
  const { shape, fortranOrder, values } = readNpy(file);
  const described = `${file.name} has the shape (${shape.join(", ")})`;
  if (shape.length < 1 || shape.length > 3) throw new InputError(`${described}, but a field has 1 to 3 indices`);
  const xFirst = options.indices?.[0] === "x";
  const cells = xFirst ? shape : shape.toReversed();
  if (!options.indices && `${cells}` !== `${grid.cells}` && `${shape}` === `${grid.cells}`) {
    const advice = `add indices: ${"xyz".slice(0, shape.length)} if x is its first index`;
    throw new InputError(`${described}, which is the grid's only if x comes first; ${advice}, or indices: zyx if not`);
  }
  const xFastest = xFirst === fortranOrder ? values : transposed(values, cells.toReversed());
  return { axes: evenAxes(cells, grid, options), values: xFastest };
}

/** The kind of file is told from its content. A .npy array stands for the one field that is wanted. */
export function openFields(file: DataFile, wanted: string[], grid: Grid, options: FieldOptions): FieldFile {
  if (isNpy(file)) {
    if (wanted.length === 1) return { has: () => true, read: () => arrayField(file, grid, options), others: [] };
    throw new InputError(`${file.name} holds one field; give it as a variable's value, as in rho: { file: ... }`);
  }
  const misplaced = (["indices", "lower", "upper"] as const).find((key) => options[key]);
  if (misplaced) throw new InputError(`${file.name} gives its own positions; remove ${misplaced}`);
  return isXml(file) ? imageFields(file, wanted, options) : tableFields(file, wanted, options);
}
