import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cellCount, meshOf } from "../../src/case/mesh";
import { vtkCollection, vtkCurves, vtkGrid, vtkGridExtension } from "../../src/io/vtk";
import { scratchFolder } from "../support/scratch";
import { readVtk } from "../support/vtk";

const ODD_NAME = `alpha <"a" & 'ü'>`;
const mesh = (cells, lower, upper) => meshOf({ cells, lower, upper, geometry: "cartesian" });
const ramp = (length, k) => Array.from({ length }, (_, cell) => (cell + 1) / 3 - 100 * k);

function fieldsOn(mesh, fieldNames) {
  const field = (name) => Float64Array.from(ramp(cellCount(mesh), fieldNames.indexOf(name)));
  return { mesh, time: 0.1 + 0.2, fieldNames, field };
}

test("VTK reads back images, rectilinear grids, curves and collections", (context) => {
  const folder = scratchFolder();
  const save = (name, chunks) => {
    writeFileSync(join(folder, name), Buffer.concat([...chunks].map((chunk) => Buffer.from(chunk))));
    return join(folder, name);
  };
  const stretched = mesh([3, 2], [0, 0], [1, 1]);
  stretched.edges[0] = Float64Array.of(0, 0.1, 0.4, 1);
  const series = [
    { time: 0, file: `${ODD_NAME}.vti` },
    { time: 1e-7 / 3, file: "b.vti" },
  ];
  const curves = [
    [[0, 0], [1, 0.5], [2, 0.25]], // prettier-ignore
    [[3, 1], [4, -1]], // prettier-ignore
  ];
  const [box, sheet, rectilinear, lines, none, collection] = readVtk(
    context,
    save("box.vti", vtkGrid(fieldsOn(mesh([5, 3, 2], [-1, 2, 10], [1.5, 2.75, 14]), ["rho", "u", "v", "w", ODD_NAME]))),
    save("sheet.vti", vtkGrid(fieldsOn(mesh([256, 129], [0, 0], [1, 129]), ["u", "v"]))),
    save("stretched.vtr", vtkGrid(fieldsOn(stretched, ["p"]))),
    save("curves.vtp", vtkCurves(curves, 2)),
    save("none.vtp", vtkCurves([], 2)),
    save("series.pvd", [vtkCollection(series)]),
  );

  const [rho, u, v, w, odd] = [0, 1, 2, 3, 4].map((k) => ramp(30, k));
  expect(box).toEqual({
    points: [6, 4, 3],
    origin: [-1, 2, 10],
    spacing: [0.5, 0.25, 2],
    time: 0.1 + 0.2,
    cells: { rho, u, v, w, [ODD_NAME]: odd, velocity: u.flatMap((_, k) => [u[k], v[k], w[k]]) },
  });
  expect(sheet.points).toEqual([257, 130, 1]);
  expect(sheet.cells.velocity).toEqual(ramp(256 * 129, 0).flatMap((value) => [value, value - 100, 0]));
  expect(rectilinear).toMatchObject({ edges: [[0, 0.1, 0.4, 1], [0, 0.5, 1], [0]], cells: { p: ramp(6, 0) } });
  expect(lines).toMatchObject({ time: 2, lines: curves.map((curve) => curve.map((point) => [...point, 0])) });
  expect(none.lines).toEqual([]);
  expect(collection).toEqual(series);
});

test("round-off in the coordinates does not make a grid rectilinear", () => {
  expect(vtkGridExtension(mesh([997, 13], [1e9, -1e-20], [1e9 + 0.7, 3e-20]))).toBe("vti");
});

test("a field is read only when its turn comes", () => {
  const fields = fieldsOn(mesh([4, 4], [0, 0], [1, 1]), ["rho", "p"]);
  const events = [];
  const field = (name) => (events.push(name), fields.field(name));
  for (const chunk of vtkGrid({ ...fields, field })) if (chunk.length === 8 * 16) events.push("written");
  expect(events).toEqual(["rho", "written", "p", "written"]);
});
