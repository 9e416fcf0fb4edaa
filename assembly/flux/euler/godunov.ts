import { greater, LANES, lesser, load, MASS, normalRow, Ptr, RHO, ROW, store, U } from "../../lanes";
import { storeCarriers } from "../../models/euler/carriers";
import { takeGas } from "../../models/euler/stiffened-gas";
import { velocities } from "../../models/velocities";
import { solveFace } from "../../riemann/face";
import { FAN_ROWS, SAMPLE_SIDE } from "../../riemann/fan-rows";
import { riemannScratch } from "../../riemann/scratch";
import { storePhysicalFlux } from "./physical";

/** Godunov (1959): the flux of the exact solution at x / t = 0. NaN where a state is unphysical. */
export function fluxGodunov(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  const normal = normalRow(axis);
  const fan = riemannScratch;
  const face = riemannScratch + FAN_ROWS * ROW;
  for (let i = 0; i < count; i += LANES) {
    const l = left + i;
    const r = right + i;
    solveFace(l, r, normal, fan, face, count - i);

    const u = load(face, U);
    const fromLeft = load(face, SAMPLE_SIDE) < 0;
    for (let k = 0; k < velocities; k++) {
      const row = normalRow(k);
      store(face, row, fromLeft ? load(l, row) : load(r, row));
    }
    store(face, normal, u);
    takeGas(face, l, r, fromLeft);
    storePhysicalFlux(face, flux + i, axis);
    const mass = load(flux + i, MASS);
    const carryL = greater(mass, 0) / load(l, RHO);
    storeCarriers(flux + i, carryL, lesser(mass, 0) / load(r, RHO), greater(u, 0), lesser(u, 0));
  }
}
