import { clear, Ptr, read, write } from "../../lanes";
import { velocities } from "../../models/velocities";
import { PERIODIC } from "../cells/flags";
import {
  cellIndex,
  cellsAlong,
  dimensions,
  fieldStride,
  highAreas,
  lowAreas,
  nx,
  ny,
  nz,
  perSpacing,
  strideAlong,
  volumes,
} from "../cells/layout";
import { sideKind } from "../cells/sides";
import { FLUX_SLOTS } from "./records";
import { isReal } from "./tile";

function bookSide(fluxes: Ptr, inflow: Ptr, onlyReal: bool, axis: i32, upper: bool): void {
  const index = upper ? cellsAlong(axis) - 1 : 0;
  const face = fluxes + axis * FLUX_SLOTS * fieldStride + (upper ? strideAlong(axis) : 0);
  const perLength = axis > 0 ? perSpacing(axis) : read(upper ? highAreas : lowAreas, index);
  for (let k = 0; k < (axis === 2 ? 1 : nz); k++) {
    for (let j = 0; j < (axis === 1 ? 1 : ny); j++) {
      for (let i = 0; i < (axis === 0 ? 1 : nx); i++) {
        const cell = cellIndex(i, j, k) + index * strideAlong(axis);
        if (onlyReal && !isReal(cell)) continue;
        const area = (upper ? -perLength : perLength) * read(volumes, axis === 0 ? index : i);
        for (let slot = 0; slot < 2 + velocities; slot++)
          write(inflow, slot, read(inflow, slot) + area * read(face + cell, slot * fieldStride));
      }
    }
  }
}

/** Writes, by conserved slot, the net flux into the domain: all of it, or that into real nodes. */
export function measureInflow(fluxes: Ptr, inflow: Ptr, onlyReal: bool): void {
  clear(inflow, 5);
  for (let axis = 0; axis < dimensions; axis++) {
    if (sideKind(axis, false) === PERIODIC) continue;
    bookSide(fluxes, inflow, onlyReal, axis, false);
    bookSide(fluxes, inflow, onlyReal, axis, true);
  }
}
