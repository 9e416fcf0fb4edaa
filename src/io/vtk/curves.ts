import type { Chunks } from "../chunks";
import { type DataArray, vtkFile } from "./xml";

function integers(name: string, values: number[]): DataArray {
  return { name, type: "Int64", length: values.length, values: () => [BigInt64Array.from(values, BigInt)] };
}

/** Lists of points as the polylines of a `.vtp` file. */
export function vtkCurves(curves: number[][][], time: number): Chunks {
  const points = curves.flat();
  const coordinates = Float64Array.from(points.flatMap(([x, y = 0, z = 0]) => [x, y, z]));
  const indices = points.map((_, index) => index);
  let end = 0;
  const ends = curves.map((curve) => (end += curve.length));
  return vtkFile({ type: "PolyData", time }, (tag) => [
    `<Piece NumberOfPoints="${points.length}" NumberOfLines="${curves.length}">`,
    `<Points>${tag({ name: "points", length: coordinates.length, components: 3, values: () => [coordinates] })}</Points>`,
    `<Lines>${tag(integers("connectivity", indices))}${tag(integers("offsets", ends))}</Lines>`,
    "</Piece>",
  ]);
}
