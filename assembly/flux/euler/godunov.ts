import { GAMMA, P_INF } from "../../eos/record";
import { LANES, load, normalRow, P, Ptr, read, RHO, ROW, store, U } from "../../lanes";
import { eos } from "../../models/euler/gas";
import { velocities } from "../../models/velocities";
import { FAN_ROWS, LEFT, RIGHT, SAMPLE_SIDE } from "../../riemann/fan-rows";
import { sampleFan } from "../../riemann/sample";
import { riemannScratch } from "../../riemann/scratch";
import { setSide, solveFan } from "../../riemann/solve";
import { storePhysicalFlux } from "./physical";

/** Godunov (1959): the flux of the exact solution at x / t = 0. NaN where a state is unphysical. */
export function fluxGodunov(left: Ptr, right: Ptr, flux: Ptr, count: i32, axis: i32): void {
  const normal = normalRow(axis);
  const gamma = read(eos, GAMMA);
  const pInf = read(eos, P_INF);
  const fan = riemannScratch;
  const face = riemannScratch + FAN_ROWS * ROW;
  for (let i = 0; i < count; i += LANES) {
    const l = left + i;
    const r = right + i;
    setSide(fan + LEFT, load(l, RHO), load(l, normal), load(l, P), gamma, pInf);
    setSide(fan + RIGHT, load(r, RHO), load(r, normal), load(r, P), gamma, pInf);
    solveFan(fan);
    sampleFan(fan, 0, face);

    const u = load(face, U);
    const fromLeft = load(face, SAMPLE_SIDE) < 0;
    for (let k = 0; k < velocities; k++) {
      const row = normalRow(k);
      store(face, row, fromLeft ? load(l, row) : load(r, row));
    }
    store(face, normal, u);
    storePhysicalFlux(face, flux + i, axis);
  }
}
