import { GAMMA, P_INF } from "../../eos/record";
import { exp, expm1, P, Ptr, read, readInt, RHO, ROW, TILE, U, write } from "../../lanes";
import { decode, encode } from "../../models/hooks";
import { centresX, fieldStride, nx } from "../cells/layout";
import { fieldBlock, givenBlock, givePure, materialEos, materialOf } from "./nodes";

/**
 * The source (12) of a cylinder (`power` 1) or a sphere (2), integrated exactly: it leaves the velocity as it is, and
 * expands each node along its isentrope.
 */
export function addRadialSource(state: Ptr, power: f64, duration: f64): void {
  for (let start = 0; start < nx; start += TILE) {
    const count = nx - start < TILE ? nx - start : TILE;
    decode(state + start, fieldStride, fieldBlock, count);
    for (let i = 0; i < count; i++) {
      const node = fieldBlock + i;
      const material = materialOf(state + start + i);
      const eos = readInt(materialEos, material);
      const growth = (-power * duration * read(node, U)) / read(centresX, start + i);
      const p = read(node, P);
      write(node, RHO, read(node, RHO) * exp(growth));
      write(node, P, p + (p + read(eos, P_INF)) * expm1(read(eos, GAMMA) * growth));
      givePure(i, material, node, ROW);
    }
    encode(givenBlock, state + start, fieldStride, count);
  }
}
