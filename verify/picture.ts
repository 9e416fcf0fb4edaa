import { exactCurve } from "../src/cli/run/yardstick";
import { axisNames, fieldTitle, leadingField } from "../src/io/report/fields";
import { planeMap, planesOf, sharedScale } from "../src/io/report/planes";
import { exactLayer, type Layer, profilePlots } from "../src/io/report/profiles";
import { contourLines } from "../src/methods/cells/contours";
import type { Solver } from "../src/solver";
import type { Paper } from "./paper";
import { runCase } from "./support";

/** The leading field at the end of a paper's illustrative run, as SVG. */
export async function drawPicture(solver: Solver, { picture }: Paper): Promise<string> {
  const { case: flow, mesh, x, time, fields, curves } = await runCase(solver, picture.case, picture.overrides);
  const name = leadingField(Object.keys(fields));
  if (mesh.cells.length > 1) {
    const plane = planesOf(mesh, fields[name]).at(-1)!;
    const lines = contourLines(plane.mesh.edges, plane.values, picture.contours ?? []);
    return planeMap(fieldTitle(name, flow.model), plane, {
      scale: sharedScale(name, [plane.values]),
      curves: [...curves, ...lines],
    });
  }
  const exact = solver.exact(flow);
  const reference = time <= (exact?.validUntil ?? Infinity) ? exactCurve(exact, flow, time) : undefined;
  const computed: Layer = {
    label: flow.scheme.method,
    x,
    fields,
    style: reference && x.length <= 500 ? "points" : "line",
  };
  const layers = reference ? [exactLayer(reference), computed] : [computed];
  return profilePlots(name, layers, axisNames(mesh.geometry)[0], { model: flow.model })[0];
}
