// States that take their variables from files or arrays.
import { conformKeys } from "../case/conform";
import { InputError, type KeyPath } from "../case/errors";
import { type FieldFile, openFields } from "../case/files/fields";
import { fieldFileKeys } from "../case/files/keys";
import { type Files, openFile } from "../case/files/source";
import { evaluateState, stateFormulas } from "../case/initial";
import { coordinate } from "../case/mesh";
import { parseCaseFormula } from "../case/position";
import { addData, type DataSetting, nameData, originOf, samplesOf } from "../case/resolve-data";
import { AXES, type Case, type Region } from "../case/types";
import { at, isMapping, type Mapping } from "../case/words";
import { stateFault } from "./check-state";
import { FRACTION_KINDS, fractionKey } from "./composition";
import { isBarotropic, materialsOf } from "./eos";
import { models } from "./models";
import { compositionKeys } from "./resolve-composition";

export type StateSetting = Pick<Case, "model" | "parameters" | "eos" | "materials"> &
  DataSetting & {
    files?: Files;
    /** Whether the case's method keeps its materials apart. */
    sharp?: boolean;
  };

/** A state gives one of each group, so the first that a file has is taken. */
const RIVALS = [
  ["p", "T"],
  ["rho", "h", "level"],
];

export const FILE_KEYS = Object.keys(fieldFileKeys());

/** The variables that a file may supply, beside those that the state gives itself. */
function wantedVariables(given: Mapping, flow: StateSetting): string[] {
  const barotropic = materialsOf(flow).every(isBarotropic);
  const isGiven = (name: string): boolean =>
    (RIVALS.find((group) => group.includes(name)) ?? [name]).some((rival) => rival in given);
  const variables = Object.keys(models[flow.model].variables).filter(
    (name) => !barotropic || !RIVALS[0].includes(name),
  );
  const mixes = flow.materials && !["material", ...compositionKeys(flow)].some((key) => key in given);
  const fractions = mixes ? compositionKeys(flow).filter((key) => key.includes(".")) : [];
  return [...variables.filter((name) => !isGiven(name)), ...fractions];
}

function readStateFile(given: Mapping, keys: Mapping, path: KeyPath, flow: StateSetting): [Mapping, FieldFile] {
  const read = conformKeys(fieldFileKeys(), keys, path, flow.constants);
  const options = { ...read, extend: read.extend ?? "where" in given };
  const file = openFile(options.file, flow.files, [...path, "file"]);
  const wanted = wantedVariables(given, flow);
  const fields = openFields(file, wanted, flow.grid, options);
  const found = wanted.filter((name) => fields.has(name));
  const outranked = (name: string): boolean =>
    RIVALS.some((group) => group.slice(0, Math.max(0, group.indexOf(name))).some((rival) => found.includes(rival)));
  const strangers = fields.others.filter((name) => !Object.hasOwn(models[flow.model].variables, name));
  if (wanted.includes("u") && !found.includes("u") && strangers.length > 0) {
    const advice = "name the velocity with columns: { u: <its name> }, or add u: 0";
    throw new InputError(`${file.name} has no u, but has ${strangers.slice(0, 8).join(", ")}; ${advice}`);
  }
  // Reading what is missing makes the file say what it has instead.
  if (wanted.includes("rho") && !RIVALS[1].some((name) => found.includes(name))) fields.read("rho");
  if (wanted.includes("p") && !RIVALS[0].some((name) => found.includes(name))) fields.read("p");
  const values = found
    .filter((name) => !outranked(name))
    .map((name) => {
      // Fractions that are interpolated place a sharp interface inside its cell.
      const chosen = flow.sharp && name.includes(".") ? { ...options, interpolation: "linear" as const } : options;
      const samples = samplesOf(fields.read(name), flow.grid, chosen, originOf(file.name, name, options));
      return [name, addData(flow, name, samples)];
    });
  return [Object.fromEntries(values), fields];
}

/** A state's keys with its data moved to the case's `data`, and the rows of its table if it has one. */
export function withStateData(input: Mapping, path: KeyPath, flow: StateSetting): [Mapping, FieldFile["rows"]] {
  const [given, fileKeys]: Mapping[] = [{}, {}];
  for (const [key, value] of Object.entries(input)) {
    const named = (entry: unknown, name: string, here: KeyPath): unknown =>
      nameData(entry, name, here, flow, flow.files);
    if (FILE_KEYS.includes(key)) fileKeys[key] = value;
    else if (FRACTION_KINDS.some((kind) => kind === key) && isMapping(value)) {
      const shares = Object.entries(value).map(([name, share]) => [
        name,
        named(share, `${key}.${name}`, [...path, key, name]),
      ]);
      given[key] = Object.fromEntries(shares);
    } else if (["material", "otherwise", ...FRACTION_KINDS].includes(key)) given[key] = value;
    else given[key] = named(value, key, [...path, key]);
  }
  const [stray] = Object.keys(fileKeys);
  if (stray === undefined) return [given, undefined];
  if (!("file" in fileKeys)) throw new InputError(`${stray} goes with file, which is missing`, [...path, stray]);
  const [values, { rows }] = at([...path, "file"], () => readStateFile(given, fileKeys, path, flow));
  return [{ ...values, ...given }, rows];
}

/** A state with fractions from a file, as one region per material: that of the largest share of the volume. */
export function separateMaterials(given: Mapping, flow: StateSetting): Mapping[] {
  const names = Object.keys(flow.materials ?? {});
  const shares = names.map((name) => given[fractionKey("fraction", name)] ?? 0);
  if (shares.every((share) => share === 0)) return [given];
  const state = Object.fromEntries(Object.entries(given).filter(([key]) => !compositionKeys(flow).includes(key)));
  return names.map((material, k) => {
    const leads = shares.flatMap((share, other) => (other === k ? [] : `${shares[k]} >= ${share}`));
    return { ...state, material, where: [`(${given.where ?? 1})`, ...leads].join(" && ") };
  });
}

/** Refuses the first unphysical row that a state uses, even if no cell would land on it. */
export function checkRows(
  rows: NonNullable<FieldFile["rows"]>,
  state: Region,
  flow: StateSetting,
  path: KeyPath,
): void {
  const { grid } = flow;
  const [formulas, where] = [stateFormulas(state, flow), parseCaseFormula(state.where ?? 1, flow, { time: true })];
  const position = [...AXES.map((_, axis) => (axis < grid.cells.length ? coordinate(grid, axis, 0.5) : 0)), 0];
  rows.x.forEach((x, row) => {
    position[0] = x;
    if (x < grid.lower[0] || x > grid.upper[0] || where.evaluate(position) === 0) return;
    const fault = stateFault(flow, state, evaluateState(formulas, position));
    if (fault) throw new InputError(`${rows.placeOf(row)}: ${fault.problem}`, [...path, "file"]);
  });
}
