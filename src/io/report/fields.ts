import type { Geometry } from "../../case/types";
import type { Content } from "../markup";
import { suitableScale, type ScaleKind } from "../plot";
import { finiteRange, formatNumber, isConstant } from "../plot/numbers";
import { paragraph } from "./page";

export type Fields = Record<string, Float64Array>;

const MEANINGS = new Map(
  Object.entries({
    rho: "Density",
    p: "Pressure",
    u: "Velocity",
    v: "Velocity",
    w: "Velocity",
    e: "Specific internal energy",
    T: "Temperature",
    c: "Sound speed",
    Bx: "Magnetic field",
    By: "Magnetic field",
    Bz: "Magnetic field",
    lorentz: "Lorentz factor",
    K: "Turbulent energy",
    pTotal: "Total pressure",
    rhoe: "Internal energy density",
    rhoProper: "Proper density",
    rhoRescaled: "Rescaled density",
    uRescaled: "Rescaled velocity",
    vRescaled: "Rescaled velocity",
    b: "Geometry",
    gamma: "Ratio of specific heats",
    Gamma: "Adiabatic index",
    mu: "Mean molecular weight",
    level: "Surface",
    bottom: "Bed",
    phi: "Level set",
    weno: "Share of WENO faces",
  }),
);

const SHALLOW_MEANINGS = new Map(Object.entries({ rho: "Depth", p: "Pressure over the depth", c: "Wave speed" }));

/** Of the fields that are named `<kind>.<material>`. */
const MATERIAL_MEANINGS = new Map(
  Object.entries({ fraction: "Volume fraction", massFraction: "Mass fraction", phi: "Level set" }),
);

export function fieldTitle(name: string, model?: string): string {
  const [, kind, material] = /^(\w+)\.(.+)$/.exec(name) ?? [];
  if (MATERIAL_MEANINGS.has(kind)) return `${MATERIAL_MEANINGS.get(kind)} of ${material}`;
  const meaning = (model === "shallow-water" && SHALLOW_MEANINGS.get(name)) || MEANINGS.get(name);
  return meaning ? `${meaning} ${name}` : name;
}

/** The scale that suits a field. The zero of a vector's component is arbitrary, so it is never on a log scale. */
export function fieldScale(name: string, lists: ArrayLike<number>[]): ScaleKind {
  return suitableScale(lists, !/^([uvw]|B[xyz])$/.test(name));
}

export function axisNames(geometry: Geometry): string[] {
  return geometry === "cartesian" ? ["x", "y", "z"] : ["x (radius)", "y (along the axis)"];
}

function fieldNames(sets: Fields[]): string[] {
  return [...new Set(sets.flatMap(Object.keys))];
}

/** The field of this name from each set that has one. */
export function fieldsNamed(sets: Fields[], name: string): Float64Array[] {
  return sets.filter((set) => Object.hasOwn(set, name)).map((set) => set[name]);
}

/** Picks the fields that are worth a plot, and says what the others are. If none varies, the first is still drawn. */
export function varyingFields(sets: Fields[], names = fieldNames(sets)): { names: string[]; note: Content } {
  const ranges = names.map((name) => ({ name, range: finiteRange(fieldsNamed(sets, name)) }));
  const varying = ranges.filter(({ range }) => range && !isConstant(range)).map(({ name }) => name);
  const uniform = ranges.flatMap(({ name, range }) =>
    range && isConstant(range) ? [`${name} = ${formatNumber(range[0], 6)}`] : [],
  );
  return {
    names: varying.length > 0 ? varying : names.slice(0, 1),
    note: paragraph(uniform.length > 0 && `Uniform: ${uniform.join(", ")}.`),
  };
}

/** The field that stands for a flow where only one can be shown. */
export function leadingField(names: string[]): string {
  return names.includes("rho") ? "rho" : names[0];
}
