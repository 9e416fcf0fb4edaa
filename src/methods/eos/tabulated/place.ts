import * as layout from "../../../../assembly/eos/table-record";
import type { Ptr, Workspace } from "../../../../bindings";
import { ownFields, placeEos } from "..";
import { linkEosModule } from "../link";
import { soundSpeedsSquared } from "./data";
import type { Range, Table } from "./types";

/** `count` logarithms, evenly from one end of the range to the other. */
export function evenLogarithms([least, most]: Range, count: number, shift = 0): number[] {
  const [first, last] = [Math.log(least + shift), Math.log(most + shift)];
  return Array.from({ length: count }, (_, k) => first + (last - first) * (k / (count - 1)));
}

/** The logarithms along the axes of density, pressure and energy. */
function axesOf(table: Table): number[][] {
  if (!("from" in table)) return [table.rho.map(Math.log), table.p.map((p) => Math.log(p + table.pInf)), []];
  const { ranges, nodes, pInf } = table;
  const energies = ranges.e ? evenLogarithms(ranges.e, nodes[1]) : [];
  return [evenLogarithms(ranges.rho, nodes[0]), evenLogarithms(ranges.p, nodes[1], pInf), energies];
}

function placeAxis(space: Workspace, nodes: number[]): number[] {
  const density = (nodes.length - 1) / (nodes.at(-1)! - nodes[0]);
  const even = nodes.every((node, k) => Math.abs((node - nodes[0]) * density - k) < 1e-9);
  const axis: number[] = [];
  axis[layout.AXIS_NODES] = space.table(nodes);
  axis[layout.AXIS_COUNT] = nodes.length;
  axis[layout.AXIS_DENSITY] = even ? density : 0;
  return axis;
}

/** Makes room for a table, which is filled as the workspace opens. */
export function placeTable(space: Workspace, table: Table): Ptr {
  const [densities, pressures, energies] = axesOf(table);
  const size = densities.length * pressures.length;
  const planeCount = layout.FIRST_OWN_PLANE + ("from" in table ? ownFields(table.from).length : 0);
  const planes = space.allocate(planeCount * size);
  const header = new Float64Array(layout.TABLE_SIZE);
  header.set(placeAxis(space, densities), layout.RHO_AXIS);
  header.set(placeAxis(space, pressures), layout.PRESSURE_AXIS);
  header.set(placeAxis(space, energies), layout.ENERGY_AXIS);
  header[layout.PLANES] = planes;
  header[layout.PLANE_COUNT] = planeCount;
  header[layout.PRESSURE_PLANE] = space.allocate(densities.length * energies.length);
  const at = space.table(header);

  const kernel = linkEosModule(space);
  if ("from" in table) {
    const source = placeEos(space, table.from);
    space.whenOpen(() => kernel.call.sampleTable(source, at, table.pInf));
  } else {
    space.whenOpen(() => {
      const plane = (number: number): Float64Array => space.doubles(planes + number * size, size);
      plane(layout.ENERGY_PLANE).set(table.e.flat());
      plane(layout.SOUND_SQUARED_PLANE).set(soundSpeedsSquared(table));
      plane(layout.KELVIN_PLANE)
        .fill(NaN)
        .set(table.T?.flat() ?? []);
    });
  }
  space.whenOpen(() => kernel.call.takeLogarithms(at, table.pInf));
  return at;
}
