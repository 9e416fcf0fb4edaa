import { LANES, load, Ptr, store } from "../../lanes";
import {
  contrastOf,
  edgeOffset,
  EPSILON_JS,
  EPSILON_Z,
  inverseScale,
  middleRoughness,
  outerRoughness,
  weightJs,
  weightZ,
} from "../weno";

function reconstruct(a: Ptr, b: Ptr, c: Ptr, d: Ptr, e: Ptr, minus: Ptr, plus: Ptr, n: i32, z: bool): void {
  const epsilon = z ? EPSILON_Z : EPSILON_JS;
  for (let i = 0; i < n; i += LANES) {
    const qa = load(a + i);
    const qb = load(b + i);
    const qc = load(c + i);
    const qd = load(d + i);
    const qe = load(e + i);
    const d1 = qb - qa;
    const d2 = qc - qb;
    const d3 = qd - qc;
    const d4 = qe - qd;
    const scale = inverseScale(qa, qb, qc, qd, qe);
    const b0 = outerRoughness(d2, d1) * scale + epsilon;
    const b1 = middleRoughness(d2, d3) * scale + epsilon;
    const b2 = outerRoughness(d3, d4) * scale + epsilon;
    const w0 = z ? weightZ(b0, b1, b2, contrastOf(b0, b2)) : weightJs(b1, b2);
    const w1 = z ? weightZ(b1, b0, b2, contrastOf(b0, b2)) : weightJs(b0, b2);
    const w2 = z ? weightZ(b2, b1, b0, contrastOf(b0, b2)) : weightJs(b1, b0);
    store(minus + i, 0, qc - edgeOffset(d4, d3, d2, d1, w2, w1, w0));
    store(plus + i, 0, qc + edgeOffset(d1, d2, d3, d4, w0, w1, w2));
  }
}

export function reconstructWeno5(a: Ptr, b: Ptr, c: Ptr, d: Ptr, e: Ptr, minus: Ptr, plus: Ptr, n: i32): void {
  reconstruct(a, b, c, d, e, minus, plus, n, false);
}

export function reconstructWeno5Z(a: Ptr, b: Ptr, c: Ptr, d: Ptr, e: Ptr, minus: Ptr, plus: Ptr, n: i32): void {
  reconstruct(a, b, c, d, e, minus, plus, n, true);
}
