// What enters through the sides, as the half-range fluxes of the Maxwellians on either side of each boundary face.
// That is the scheme's own flux as tau tends to 0, and the Euler flux wherever the two states agree.
import { clear, erfc, exp, lane, Ptr, read, sqrt, write } from "../../lanes";
import { velocities } from "../../models/velocities";
import { cellsAlong, dimensions, fieldStride, perSpacing, strideAlong, volumes } from "../cells/layout";
import { nodes, record } from "./nodes";
import { INFLOW } from "./rows";

const PER_ROOT_PI: f64 = 0.5641895835477563;

function addInflow(slot: i32, amount: f64): void {
  write(record, INFLOW + slot, read(record, INFLOW + slot) + amount);
}

/** Adds `area` times the flux of a node's molecules that move in `direction` along the axis. */
function addHalfFlux(node: Ptr, axis: i32, direction: f64, area: f64): void {
  const rho = area * read(node);
  const theta = read(node, fieldStride);
  const u = direction * read(node, (2 + axis) * fieldStride);
  const thermal = lane(sqrt(2 * theta), 0);
  const s = u / thermal;
  const share = 0.5 * rho * lane(erfc(-s), 0);
  const effusion = 0.5 * PER_ROOT_PI * rho * thermal * lane(exp(-s * s), 0);
  const mass = u * share + effusion;
  let kinetic = 0.0;
  for (let n = 0; n < velocities; n++) {
    const v = read(node, (2 + n) * fieldStride);
    kinetic += 0.5 * v * v;
    addInflow(2 + n, mass * v + (n === axis ? direction * theta * share : 0.0));
  }
  addInflow(0, mass);
  addInflow(1, mass * (kinetic + 2 * theta) + 0.5 * theta * u * share);
}

export function findInflow(): void {
  clear(record + INFLOW, 5);
  for (let axis = 0; axis < dimensions; axis++) {
    const area = read(volumes) * perSpacing(axis);
    const stride = strideAlong(axis);
    const first = (axis + 1) % 3;
    const second = (axis + 2) % 3;
    for (let b = 0; b < cellsAlong(second); b++) {
      for (let a = 0; a < cellsAlong(first); a++) {
        const low = nodes + a * strideAlong(first) + b * strideAlong(second);
        const high = low + (cellsAlong(axis) - 1) * stride;
        addHalfFlux(low - stride, axis, 1, area);
        addHalfFlux(low, axis, -1, -area);
        addHalfFlux(high + stride, axis, -1, area);
        addHalfFlux(high, axis, 1, -area);
      }
    }
  }
}
