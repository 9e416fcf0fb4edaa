import type { Mesh } from "../../case/mesh";
import { colourMap, colourScale, schlieren, slice, type ColourMap, type ColourScale } from "../plot";
import { formatNumber } from "../plot/numbers";
import { axisNames, fieldScale } from "./fields";

/** A 2D view of a field. `where` says, as the end of a title, which slice of a 3D grid it is. */
export interface Plane {
  mesh: Mesh;
  values: Float64Array;
  labels: string[];
  where: string;
}

/** A 2D field as it is; of a 3D field, the middle layers across z, y and x. */
export function planesOf(mesh: Mesh, values: Float64Array): Plane[] {
  const names = axisNames(mesh.geometry);
  if (mesh.cells.length === 2) return [{ mesh, values, labels: names, where: "" }];
  return [2, 1, 0].map((axis) => {
    const index = Math.floor(mesh.cells[axis] / 2);
    return {
      ...slice(mesh, values, axis, index),
      labels: names.filter((_, k) => k !== axis),
      where: ` at ${names[axis]} = ${formatNumber(mesh.centres[axis][index], 3)}`,
    };
  });
}

export function sharedScale(name: string, lists: ArrayLike<number>[]): ColourScale {
  return colourScale(lists, fieldScale(name, lists));
}

export function planeMap(title: string, plane: Plane, options: Pick<ColourMap, "scale" | "curves">): string {
  const [x, y] = plane.labels.map((label) => ({ label }));
  const curves = plane.where === "" ? options.curves : undefined;
  return colourMap({
    title: title + plane.where,
    edges: plane.mesh.edges,
    values: plane.values,
    x,
    y,
    ...options,
    curves,
  });
}

export function schlierenMap(title: string, plane: Plane, curves?: number[][][]): string {
  const values = schlieren(plane.mesh, plane.values);
  return planeMap(title, { ...plane, values }, { scale: { kind: "grey", range: [0, 1] }, curves });
}
