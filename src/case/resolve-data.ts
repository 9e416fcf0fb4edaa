// The `data` of a case: fields from files or arrays, which formulas use by name.
import { conformKeys } from "./conform";
import { describePosition, InputError, type KeyPath, short } from "./errors";
import { evenAxes, openFields, type RawField } from "./files/fields";
import { fieldKeys, type FieldOptions } from "./files/keys";
import { checkSampleCount, type Files, openFile } from "./files/source";
import { coordinate } from "./mesh";
import { AXES, type Case, type Grid, type Samples } from "./types";
import { at, isList, isMapping, type Mapping, mustBe, namedEntries, shown } from "./words";

export type DataSetting = Pick<Case, "grid" | "constants"> & { data: Record<string, Samples> };

function numbersOf(list: unknown, path: KeyPath): Float64Array {
  if (list instanceof Float64Array) return list;
  const flat: unknown = Array.isArray(list) ? list.flat(2) : list;
  if (!isList(flat)) throw mustBe(list, "a list of numbers", path);
  return Float64Array.from(flat, (value) => (typeof value === "number" ? value : NaN));
}

function givenField(options: FieldOptions, grid: Grid, path: KeyPath): RawField {
  const values = numbersOf(options.values, [...path, "values"]);
  const lists = Array.isArray(options.axes) && isList(options.axes[0]) ? options.axes : [options.axes];
  const axes = options.axes ? lists.map((list) => numbersOf(list, [...path, "axes"])) : undefined;
  const counts = axes?.map(({ length }) => length) ?? (grid.cells.length === 1 ? [values.length] : grid.cells);
  checkSampleCount("the list", counts);
  if (counts.reduce((product, count) => product * count) !== values.length) {
    const wanted = `${counts.join(" x ")} ${axes ? "positions" : "cells; give their axes"}`;
    throw new InputError(`there are ${values.length} values for ${wanted}`, [...path, "values"]);
  }
  return { axes: axes ?? evenAxes(counts, grid, options), values };
}

function checkAxis(positions: Float64Array, axis: number, grid: Grid, subject: string, extend?: boolean): void {
  const [first, last] = [positions[0], positions.at(-1)!];
  if (positions.length === 1) return;
  if (axis >= grid.cells.length) {
    throw new InputError(
      `${subject} varies along ${AXES[axis] ?? "a fourth axis"}, but the grid is ${grid.cells.length}D`,
    );
  }
  if (!Number.isFinite(last - first) || last === first || positions.some((x, n) => n > 0 && !(x >= positions[n - 1]))) {
    throw new InputError(`the positions of ${subject} must rise along ${AXES[axis]}`);
  }
  // Data at cell centres stop half a spacing short of their box.
  const reach = [first - 0.51 * (positions[1] - first), last + 0.51 * (last - positions.at(-2)!)];
  const centres = [0.5, grid.cells[axis] - 0.5].map((index) => coordinate(grid, axis, index));
  if (extend || (reach[0] <= centres[0] && reach[1] >= centres[1])) return;
  const spans = `${short(first)} to ${short(last)}, but the grid from ${grid.lower[axis]} to ${grid.upper[axis]}`;
  const advice = "change the grid's bounds, or add extend: true to hold the outermost values";
  throw new InputError(`${subject} goes from ${AXES[axis]} = ${spans}; ${advice}`);
}

/** A checked field. `origin` has its file and what says how to read it. */
export function samplesOf({ axes, values }: RawField, grid: Grid, options: FieldOptions, origin: Mapping): Samples {
  const { file, ...how } = origin;
  const subject = [how.field, file].filter(Boolean).join(" in ") || "the field";
  axes.forEach((positions, axis) => checkAxis(positions, axis, grid, subject, options.extend));
  const kept = axes.slice(0, grid.cells.length);
  const bad = values.findIndex((value) => !Number.isFinite(value));
  if (bad >= 0) {
    let rest = bad;
    const position = kept.map((positions) => {
      const index = rest % positions.length;
      rest = (rest - index) / positions.length;
      return positions[index];
    });
    throw new InputError(`${subject} is ${values[bad]} at ${describePosition(position)}, but must be a finite number`);
  }
  const { interpolation, extend } = options;
  const source = typeof file === "string" && { file, read: how };
  return { ...source, ...(interpolation && { interpolation }), ...(extend && { extend }), axes: kept, values };
}

/** What a resolved case keeps of how `field` was read from `file`. */
export function originOf(
  file: string,
  field: string,
  { columns, decimal, indices, lower, upper }: FieldOptions,
): Mapping {
  const entries = Object.entries({ file, field, columns, decimal, indices, lower, upper });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** One field: a path, an array, or a mapping of `fieldKeys`. `name` is the field to take from a file that has several. */
function resolveSamples(input: unknown, name: string, path: KeyPath, flow: DataSetting, files?: Files): Samples {
  const isFile = typeof input === "string" || input instanceof Uint8Array || input instanceof ArrayBuffer;
  const { read, ...given }: Mapping = isMapping(input) ? input : isFile ? { file: input } : { values: input };
  const options = conformKeys(fieldKeys(), given, path, flow.constants);
  return at(path, () => {
    if (options.values !== undefined) {
      return samplesOf(givenField(options, flow.grid, path), flow.grid, options, {
        ...(read as Mapping),
        file: options.file,
      });
    }
    const file = openFile(options.file, files, [...path, "file"]);
    const { field = name } = options;
    const raw = openFields(file, [field], flow.grid, options).read(field);
    return samplesOf(raw, flow.grid, options, originOf(file.name, field, options));
  });
}

/** Whether a variable's value is data rather than a number or a formula. */
export function isData(value: unknown): boolean {
  return isMapping(value) || isList(value);
}

/** Adds a field to the case's data, and returns what stands for it in a formula. A uniform one is its number. */
export function addData(flow: DataSetting, stem: string, samples: Samples): string | number {
  const [first] = samples.values;
  if (samples.values.every((value) => value === first)) return first;
  for (let count = 0; ; count++) {
    const name = `${stem.replace(/\W/g, "_")}_${count}`;
    if (Object.hasOwn(flow.data, name) || Object.hasOwn(flow.constants ?? {}, name)) continue;
    flow.data[name] = samples;
    return name;
  }
}

/** `value` itself, unless it is data; then what stands for them. */
export function nameData(value: unknown, key: string, path: KeyPath, flow: DataSetting, files?: Files): unknown {
  return isData(value) ? addData(flow, key, resolveSamples(value, key, path, flow, files)) : value;
}

export function resolveData(input: unknown, setting: Omit<DataSetting, "data">, files?: Files): DataSetting["data"] {
  const flow: DataSetting = { ...setting, data: {} };
  for (const [name, entry] of namedEntries(input ?? {}, ["data"])) {
    const path = ["data", name];
    if (!/^[\p{L}_][\p{L}\w]*$/u.test(name) || /^[xyzt]$/.test(name) || Object.hasOwn(flow.constants ?? {}, name)) {
      const advice = "use letters, digits and _, and not the name of a coordinate or a constant";
      throw new InputError(`${shown(name)} cannot name data in a formula; ${advice}`, path);
    }
    flow.data[name] = resolveSamples(entry, name, path, flow, files);
  }
  return flow.data;
}
